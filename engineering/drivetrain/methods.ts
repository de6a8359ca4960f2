import type { Method } from "../method/method";

export const MACHINE_DESIGN_METHODS: Method[] = [];
