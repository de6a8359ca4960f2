import pino from "pino";

export const log = pino({ base: { pid: process.pid } }, pino.destination({ dest: 2, sync: true }));
