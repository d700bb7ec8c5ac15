import { NotImplemented } from "../errors";

/** An object of Excel's object model. Its PascalCase members are the ones that Office.js names on the wire. */
export abstract class ApiObject {
  /** What Office.js finds the object by in a later batch. */
  identity(): Record<string, unknown> {
    return {};
  }
}

export abstract class ApiCollection<Item extends ApiObject> extends ApiObject {
  abstract items(): Item[];

  GetCount(): number {
    return this.items().length;
  }
}

function descriptorsOf(object: object): Record<string, PropertyDescriptor | undefined> {
  const parent = Object.getPrototypeOf(object) as object | null;
  return parent ? { ...descriptorsOf(parent), ...Object.getOwnPropertyDescriptors(object) } : {};
}

function lacking(object: ApiObject, name: string): NotImplemented {
  return new NotImplemented(`${object.constructor.name.replace(/Api$/, "")}.${name}`);
}

export function getMember(object: ApiObject, name: string): unknown {
  const value: unknown = Reflect.get(object, name);
  if (value === undefined) throw lacking(object, name);
  return value;
}

export function setMember(object: ApiObject, name: string, value: unknown): void {
  if (!(name in object) || !Reflect.set(object, name, value)) throw lacking(object, `${name} for writing`);
}

export function callMember(object: ApiObject, name: string, args: unknown[]): unknown {
  // An argument that was left out travels as null.
  return Reflect.apply(
    getMember(object, name) as () => unknown,
    object,
    args.map((arg) => arg ?? undefined),
  );
}

function scalarNames(object: ApiObject): string[] {
  const descriptors = descriptorsOf(object);
  return Object.keys(descriptors).filter((name) => {
    const isWriteOnly = descriptors[name]?.set && !descriptors[name].get;
    if (!/^[A-Z]/.test(name) || isWriteOnly) return false;
    const value = getMember(object, name);
    return typeof value !== "function" && !(value instanceof ApiObject);
  });
}

export function capitalized(name: string): string {
  return name[0].toUpperCase() + name.slice(1);
}

/** Answers `load`. Paths look like `address`, `format/fill/color` or `items/name`; none means every scalar. */
export function load(object: ApiObject, paths: string[], identify: (object: ApiObject) => object): object {
  if (object instanceof ApiCollection) {
    const itemPaths = paths
      .map((path) => path.replace(/^items\/?/i, ""))
      .filter((path) => path && path !== "count");
    const items = (object as ApiCollection<ApiObject>).items();
    return { Count: items.length, _Items: items.map((item) => load(item, itemPaths, identify)) };
  }
  const wanted = new Map<string, string[]>();
  for (const path of paths.length === 0 ? ["*"] : paths) {
    const [head, ...rest] = path.split("/");
    for (const name of head === "*" ? scalarNames(object) : [capitalized(head)]) {
      wanted.set(name, [...(wanted.get(name) ?? []), ...(rest.length > 0 ? [rest.join("/")] : [])]);
    }
  }
  wanted.delete("IsNullObject");
  const loaded = [...wanted].map(([name, inner]) => {
    const value = getMember(object, name);
    return [name, value instanceof ApiObject ? load(value, inner, identify) : value];
  });
  return { ...identify(object), ...Object.fromEntries(loaded) };
}
