// PostgreSQL's advisory locks by which whole processes, on any machine, take turns.

/** Shared by every running command; the last to leave stops the embedded server. */
export const IN_USE_LOCK = 7_078_600;
/** Held alone to change the schema, and shared to copy the data. */
export const SCHEMA_LOCK = 7_078_601;
/** Held from looking for migrations until they are applied. */
export const UPGRADE_LOCK = 7_078_602;
export const DAILY_BACKUP_LOCK = 7_078_603;
