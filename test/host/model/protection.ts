import { ApiObject } from "../wire/members";

export class ProtectionApi extends ApiObject {
  constructor(private readonly owner: { isProtected: boolean }) {
    super();
  }

  get Protected(): boolean {
    return this.owner.isProtected;
  }
}
