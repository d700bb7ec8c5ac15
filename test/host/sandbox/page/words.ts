const en = {
  about: "A sandbox, not Excel. Nothing is saved.",
  light: "Light",
  dark: "Dark",
  close: "Close",
  cannotMove: "The sandbox cannot move or duplicate cells and sheets. Copy and paste instead.",
};

const ru: typeof en = {
  about: "Это песочница, а не Excel. Ничего не сохраняется.",
  light: "Светлая",
  dark: "Тёмная",
  close: "Закрыть",
  cannotMove: "Песочница не умеет перемещать и дублировать ячейки и листы. Скопируйте и вставьте их.",
};

/** What the sandbox itself says. */
export function wordsIn(language: string): typeof en {
  return language.startsWith("ru") ? ru : en;
}
