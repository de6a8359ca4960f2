import { headers } from "next/headers";
import { cache } from "react";
import { signedInFrom } from "@/server/accounts/next-auth";

export const currentUser = cache(async () => signedInFrom(await headers()));
