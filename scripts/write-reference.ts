import { writeFileSync } from "node:fs";
import { runExample } from "@/tests/support/method-example";
import { methodReference, REFERENCE } from "./method-reference";

writeFileSync(REFERENCE, methodReference(runExample));
