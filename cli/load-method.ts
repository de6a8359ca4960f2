import type { Method } from "@/engineering/method/method";

const SUBJECTS: [ids: RegExp, load: () => Promise<readonly Method[]>][] = [
  [/^elevator\./, async () => (await import("@/engineering/elevator/methods")).ELEVATOR_METHODS],
  [/^(gear|rotor)\./, async () => (await import("@/engineering/rotor/methods")).ROTOR_METHODS],
  [/^signal\./, async () => (await import("@/engineering/signal/methods")).SIGNAL_METHODS],
  [/^(frame|weld|fit|ergonomics)\./, async () => (await import("@/engineering/structure/methods")).STRUCTURE_METHODS],
  [
    /^(drivetrain|winch|chain|shaft|bearing|cardan)\./,
    async () => (await import("@/engineering/drivetrain/methods")).DRIVETRAIN_METHODS,
  ],
  [
    /^(torquemeter|calibration|slip-ring)\./,
    async () => (await import("@/engineering/instrument/methods")).INSTRUMENT_METHODS,
  ],
];

/** Loading every method is a third of a command's start-up, so the likeliest subject is tried before the registry. */
export async function loadMethod(id: string): Promise<Method> {
  const likeliest = await SUBJECTS.find(([ids]) => ids.test(id))?.[1]();
  return likeliest?.find((method) => method.id === id) ?? (await import("@/engineering/registry")).findMethod(id);
}
