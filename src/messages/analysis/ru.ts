import { count } from "../grammar/ru";
import { formatNumber } from "../locale";
import type { en } from "./en";

const routeCount = (routes: number): string => count(routes, "маршрут", "маршрута", "маршрутов");

export const ru: typeof en = {
  notForTime:
    "Для задачи по критерию времени нет интервалов устойчивости и предельных оценок: наибольшее время меняется скачками.",
  tooMuchWork: (routes, places, most) =>
    `Задача слишком велика для этого анализа: ${routeCount(routes)} и ${count(places, "пункт", "пункта", "пунктов")}. ` +
    `Произведение этих чисел не должно превышать ${formatNumber(most)} (таблица примерно 600 × 600). Возьмите часть задачи.`,
  tooManyRoutes: (routes, most) =>
    `Задача слишком велика для этого анализа: ${routeCount(routes)} при пределе ${formatNumber(most)}.`,
  tooFine: "Тарифы различаются слишком мало для точного анализа. Округлите их до меньшего числа знаков.",
  rangeHeadings: [
    "Откуда",
    "Куда",
    "Объём",
    "Тариф",
    "Оценка c − u − v",
    "Нижняя граница",
    "Верхняя граница",
  ],
  profitRangeHeadings: [
    "Откуда",
    "Куда",
    "Объём",
    "Прибыль на ед.",
    "Оценка c − u − v",
    "Нижняя граница",
    "Верхняя граница",
  ],
  noEnd: "нет",
};
