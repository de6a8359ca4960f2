import type { Role } from "../platform/prisma/enums";

export type { Role };

const STAFF: Role[] = ["owner", "engineer", "technician"];

/** An outside reviewer has none of these but `comment`, and that only on documents shared with them. */
const ALLOWED = {
  read: [...STAFF, "viewer"],
  comment: [...STAFF, "reviewer"],
  record: STAFF,
  engineer: ["owner", "engineer"],
  manage: ["owner"],
} satisfies Record<string, Role[]>;

export type Permission = keyof typeof ALLOWED;

export function may(role: Role, permission: Permission): boolean {
  return (ALLOWED[permission] as Role[]).includes(role);
}

export function permissionsOf(role: Role): Permission[] {
  return (Object.keys(ALLOWED) as Permission[]).filter((permission) => may(role, permission));
}
