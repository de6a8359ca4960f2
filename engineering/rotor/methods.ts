import type { Method } from "../method/method";

export const ROTOR_METHODS: Method[] = [];
