import { count } from "../grammar/ru";
import { formatNumber } from "../locale";
import type { en } from "./en";

export const ru: typeof en = {
  title: "Схема перевозок",
  nothing: "По этому плану ничего не перевозится, поэтому схемы нет.",
  others: {
    source: (places) => `Ещё ${count(places, "поставщик", "поставщика", "поставщиков")}`,
    depot: (places) => `Ещё ${count(places, "склад", "склада", "складов")}`,
    destination: (places) => `Ещё ${count(places, "потребитель", "потребителя", "потребителей")}`,
  },
  flow: (route, amount) => `${route}: ${amount}`,
  group: (flow, routes, largest) =>
    `${flow} по ${count(routes, "маршруту", "маршрутам", "маршрутам")}. Крупнейший — ${largest}`,
  howTo: "Щёлкните поток, чтобы выделить его ячейку. С клавиатуры: стрелки и Enter.",
  grouped: (routes, all) =>
    `Серые полосы объединяют мелкие потоки: ${count(routes, "маршрут", "маршрута", "маршрутов")} из ${formatNumber(all)}.`,
  narrowed: "Их ширина уменьшена, не в масштабе.",
  loops: "Линии снизу ведут назад, в один из предыдущих пунктов, и показаны не в масштабе.",
  largest: (flows) => `Крупнейшие потоки: ${flows.join("; ")}.`,
  putOnSheet: "Вставить на лист рисунком",
  placed: "Рисунок помещён рядом с результатом. При изменении данных он не обновляется.",
  noPictures: "Эта версия Excel не принимает рисунки от надстроек. Сделайте снимок схемы с экрана.",
};
