import { count } from "../grammar/ru";
import { formatNumber } from "../locale";
import type { en } from "./en";

export const ru: typeof en = {
  today: "Текущий план",
  hint: {
    table: "Таблица объёмов той же формы, что и тарифы, или список: откуда, куда, объём.",
    network: "Столбец объёмов рядом с маршрутами или список: откуда, куда, объём.",
  },
  compare: "Сравнить снова",
  emptyPlan: "В этом диапазоне нет объёмов. Укажите ячейки текущего плана.",
  notBesideLanes: (rows) =>
    `Укажите один столбец из ${count(rows, "ячейки", "ячеек", "ячеек")} вровень со списком маршрутов или три столбца: откуда, куда, объём.`,
  noName: "Рядом с объёмом нет названия пункта. Введите его в эту ячейку.",
  unknownName: (name, nearest) =>
    `На этом конце маршрута не может быть пункта «${name}».${nearest ? ` Возможно, имелось в виду «${nearest}».` : ""}`,
  sharedName: (name) =>
    `Название «${name}» носят несколько пунктов. Переименуйте их или задайте план таблицей той же формы, что и тарифы.`,
  severalLanes:
    "Эти пункты соединяет несколько маршрутов. Задайте объёмы столбцом рядом со списком маршрутов.",

  saves: {
    min: (saving) => `Оптимальный план экономит ${saving}.`,
    max: (saving) => `Оптимальный план увеличивает прибыль на ${saving}.`,
    time: (saving) => `Оптимальный план быстрее на ${saving}.`,
  },
  onlySeemsBetter: (gap) => `Текущий план выглядит лучше на ${gap}, но лишь потому, что нарушает условия.`,
  equalButBreaks: "У текущего плана тот же итог, но он нарушает условия.",
  asGood: "Экономии нет: текущий план другой, но тоже оптимальный.",
  same: "Экономии нет: текущий план совпадает с оптимальным.",
  optimal: "Оптимальный план",
  saving: { min: "Экономия", max: "Прирост", time: "Выигрыш во времени" },
  keepsRules: "Текущий план соблюдает все условия.",
  breaks: (rules) => `Текущий план нарушает ${count(rules, "условие", "условия", "условий")}:`,
  breaches: {
    negative: (route, amount) => `${route}: объём ${amount} меньше нуля.`,
    closed: (route, amount) => `${route}: маршрут закрыт, но по нему идёт ${amount}.`,
    minimum: (route, amount, bound) => `${route}: объём ${amount} при минимуме ${bound}.`,
    maximum: (route, amount, bound) => `${route}: объём ${amount} при максимуме ${bound}.`,
    overdrawn: (place, amount, bound) => `${place}: отправлено ${amount}, а в наличии только ${bound}.`,
    idle: (place, amount, bound) => `${place}: вывезено ${amount}, а нужно вывезти ${bound}.`,
    oversupplied: (place, amount, bound) => `${place}: получено ${amount}, а принять можно только ${bound}.`,
    unserved: (place, amount, bound) => `${place}: получено ${amount} при потребности ${bound}.`,
    throughput: (place, amount, bound) => `${place}: транзит ${amount} при пропускной способности ${bound}.`,
  },
  moreBreaches: (rules) => `И ещё ${formatNumber(rules)}.`,
  withoutClosed: "В итог текущего плана не вошли закрытые маршруты: для них в таблице нет числа.",
  offRoutes: (amount, lower) =>
    `Помимо перевозок, затраты на производство, недопоставку и остатки ${lower ? "снижаются" : "растут"} на ${amount}.`,

  changes: "Что меняется",
  before: "Было",
  after: "Станет",
  effect: { min: "Изменение затрат", max: "Изменение прибыли" },
  briefEffect: "Эффект",
  closed: "закрыт",
};
