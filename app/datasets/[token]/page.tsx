"use client";
import { useQuery } from "@tanstack/react-query";
import { Download, Languages } from "lucide-react";
import { useParams } from "next/navigation";
import type { ReactNode } from "react";
import { AccountPage } from "@/app/(account)/account-page";
import { codeOf, useQueries } from "@/app/_lib/api";
import { download } from "@/app/_lib/download";
import { useLanguageSwitch } from "@/app/_lib/use-language-switch";
import { Button } from "@/app/_ui/button";
import { Loaded } from "@/app/_ui/loaded";
import { Logo } from "@/app/_ui/logo";
import { VersionBadges, VersionContents } from "@/app/t/[team]/datasets/version-contents";
import { datasetText, shareText } from "@/messages/datasets";
import { shellText } from "@/messages/shell";

/** A frozen version, for whoever has its link. */
export default function LinkedDatasetPage(): ReactNode {
  const [{ token }, switchLanguage] = [useParams<{ token: string }>(), useLanguageSwitch()];
  const query = useQuery(useQueries().datasets.byLink.queryOptions({ token }));
  const source = `/api/dataset-links/${token}`;
  if (codeOf(query.error) === "NOT_FOUND") return <AccountPage title={shareText.linkInvalid} />;
  return (
    <main className="mx-auto flex max-w-5xl flex-col gap-5 p-4 sm:p-6">
      <meta name="robots" content="noindex" />
      <div className="flex items-center justify-between">
        <Logo />
        <Button look="quiet" icon={Languages} label={shellText.otherLanguage} onClick={switchLanguage} />
      </div>
      <Loaded query={query}>
        {(version) => (
          <>
            <title>{`${version.manifest.title} · Prumo`}</title>
            <header className="flex flex-wrap items-center gap-x-3 gap-y-2">
              <h1 className="min-w-0 text-xl font-semibold tracking-tight">{version.manifest.title}</h1>
              <VersionBadges manifest={version.manifest} />
              <Button
                look="primary"
                icon={Download}
                label={datasetText.downloadZip}
                onClick={() => download(source)}
                className="sm:ml-auto"
              />
            </header>
            <VersionContents {...{ version, source }} />
          </>
        )}
      </Loaded>
    </main>
  );
}
