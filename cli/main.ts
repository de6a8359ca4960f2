// Each command loads its own code when it is called, so the ones that only compute start fast.
import { Command, CommanderError } from "commander";
import { isInputError } from "@/engineering/input-error";
import { userAccessText } from "@/messages/admin";
import { helpText as help } from "@/messages/cli";
import { reportFileText } from "@/messages/report-format";
import { detectHelp } from "@/messages/detection";
import { localeOf, verbatim, type Text } from "@/messages/text";
import type { RestoreFlags } from "./backup";
import type { DetectFlags } from "./detect";
import type { FleetFlags } from "./import-fleet";
import { Output } from "./output";
import type { TableFlags } from "./read";
import type { ReportFlags } from "./report";

const BAD_INPUT = 2;

// Read ahead of the parser, whose help and errors already need them.
const { argv, env } = process;
const asked = /(?:^| )--lang[ =](\S+)/.exec(argv.slice(2).join(" "))?.[1];
const output = new Output(localeOf(asked) ?? localeOf(env.LC_ALL || env.LANG) ?? "en", argv.includes("--json"));
const say = (text: Text): string => output.text(text);

const program = new Command("prumo")
  .description(say(help.prumo))
  .option("--json", say(help.json))
  .option("--lang <pt-BR|en>", say(help.lang))
  .helpOption("-h, --help", say(help.help))
  .helpCommand(false)
  .configureHelp({ showGlobalOptions: true })
  .configureOutput({ outputError: () => {} })
  .exitOverride();

function withTableFlags(command: Command): Command {
  return command
    .option("--encoding <name>", say(help.encoding))
    .option("--delimiter <mark>", say(help.delimiter))
    .option("--decimal <mark>", say(help.decimal))
    .option("--header-line <n>", say(help.headerLine))
    .option("--first-data-line <n>", say(help.firstDataLine))
    .option("--time-column <n>", say(help.timeColumn))
    .option("--time-unit <unit>", say(help.timeUnit));
}

program
  .command("serve")
  .description(say(help.serve))
  .option("--dev", say(help.dev))
  .action(async (flags: { dev?: boolean }) => (await import("./serve")).serve(flags, output));

program
  .command("worker")
  .description(say(help.worker))
  .option("--health", say(help.health))
  .action(async (flags: { health?: boolean }) => (await import("./serve")).serveWorkers(flags, output));

program
  .command("methods [id]")
  .description(say(help.methods))
  .action(async (id?: string) => (await import("./methods")).showMethods(id, output));

program
  .command("run <method> <input.json>")
  .description(say(help.run))
  .option("--out <file>", say(help.out))
  .action(async (id: string, file: string, flags: { out?: string }) =>
    (await import("./run")).runMethod(id, file, flags, output),
  );

withTableFlags(program.command("read <file>").description(say(help.read))).action(
  async (file: string, flags: TableFlags) => (await import("./read")).readFile(file, flags, output),
);

withTableFlags(
  program
    .command("detect")
    .description(say(help.detect))
    .option("--reference <files...>", say(help.reference))
    .option("--suspect <files...>", say(help.suspect))
    .option("--rate <Hz>", say(help.rate))
    .option("--channel <name>", say(help.channel))
    .option("--teeth <pinion,gear>", say(detectHelp.teeth))
    .option("--speed <rpm>", say(detectHelp.speed))
    .option("--model <rotor.json>", say(detectHelp.model)),
).action(async (flags: DetectFlags) => (await import("./detect")).detect(flags, output));

program
  .command("import")
  .description(say(help.import))
  .command("fleet <file>")
  .description(say(help.importFleet))
  .option("--dry-run", say(help.dryRun))
  .option("--user <email>", say(help.importUser))
  .option("--team <name>", say(help.importTeam))
  .option("--column <field=n>", say(help.column), (one: string, earlier: string[] = []) => [...earlier, one])
  .option("--decimal <mark>", say(help.decimal))
  .option("--date-order <dmy|mdy>", say(help.dateOrder))
  .option("--speed-unit <m/s|m/min>", say(help.speedUnit))
  .action(async (file: string, flags: FleetFlags) => (await import("./import-fleet")).importFleet(file, flags, output));

program
  .command("report <file>")
  .description(say(reportFileText.command))
  .option("--pdf <file>", say(reportFileText.pdf))
  .option("--docx <file>", say(reportFileText.docx))
  .option("--layout <abnt|plain>", say(reportFileText.layout))
  .option("--bibliography <file>", say(reportFileText.bibliography))
  .action(async (file: string, flags: ReportFlags) => (await import("./report")).report(file, flags, output));

program
  .command("backup <file>")
  .description(say(help.backup))
  .option("--overwrite", say(help.replaceFile))
  .action(async (file: string, flags: { overwrite?: boolean }) =>
    (await import("./backup")).backup(file, flags, output),
  );

program
  .command("restore <file>")
  .description(say(help.restore))
  .option("--overwrite", say(help.replaceData))
  .option("--dry-run", say(help.verifyOnly))
  .option("--skip-damaged-files", say(help.skipDamagedFiles))
  .action(async (file: string, flags: RestoreFlags) => (await import("./backup")).restore(file, flags, output));

const user = program.command("user").description(say(help.user));
user
  .command("list")
  .description(say(help.userList))
  .action(async () => (await import("./user")).listUsers(output));
user
  .command("reset <email>")
  .description(say(help.userReset))
  .action(async (email: string) => (await import("./user")).resetUserPassword(email, output));
user
  .command("reset-two-factor <email>")
  .description(say(userAccessText.secondFactorHelp))
  .action(async (email: string) => (await import("./user-access")).resetSecondFactor(email, output));
user
  .command("admin <email>")
  .description(say(userAccessText.adminHelp))
  .option("--remove", say(userAccessText.removeHelp))
  .action(async (email: string, flags: { remove?: boolean }) =>
    (await import("./user-access")).setAdmin(email, flags, output),
  );

try {
  await program.parseAsync();
} catch (error) {
  if (isInputError(error)) output.refusal(error.problems);
  else if (!(error instanceof CommanderError)) throw error;
  else if (!error.code.startsWith("commander.help"))
    output.refusal([{ field: "arguments", text: verbatim(error.message.replace("error: ", "")) }]);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : BAD_INPUT;
}
