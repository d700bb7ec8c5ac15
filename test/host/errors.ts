/** A refusal that Excel itself would give. Office.js turns it into an error with the same code. */
export class ApiError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** Something that Excel has and this host lacks. It is never answered with a default. */
export class NotImplemented extends ApiError {
  constructor(what: string) {
    super("HostNotImplemented", `The host does not implement ${what}.`);
  }
}

export function invalidArgument(
  message = "The argument is invalid or missing or has an incorrect format.",
): ApiError {
  return new ApiError("InvalidArgument", message);
}

export function itemNotFound(): ApiError {
  return new ApiError("ItemNotFound", "The requested resource doesn't exist.");
}

export function itemAlreadyExists(): ApiError {
  return new ApiError("ItemAlreadyExists", "A resource with the same name or identifier already exists.");
}

export function accessDenied(): ApiError {
  return new ApiError("AccessDenied", "You cannot perform the requested operation.");
}

export function found<Item>(item: Item | null | undefined): Item {
  if (item === null || item === undefined) throw itemNotFound();
  return item;
}

/** Excel takes the words of an enumeration in any letter case. */
export function oneOf<Word extends string>(given: unknown, words: readonly Word[]): Word {
  const word = words.find((candidate) => candidate.toLowerCase() === String(given).toLowerCase());
  if (word === undefined) throw invalidArgument();
  return word;
}
