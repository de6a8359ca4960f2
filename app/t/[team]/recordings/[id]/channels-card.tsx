"use client";
import { useQuery } from "@tanstack/react-query";
import { SlidersHorizontal } from "lucide-react";
import Link from "next/link";
import { useState, type ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useLocale, useSay } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { Card } from "@/app/_ui/card";
import { ButtonRow, DialogButton } from "@/app/_ui/dialog";
import { Form, type FieldSpec } from "@/app/_ui/form";
import { Callout } from "@/app/_ui/status";
import { Table, type Column } from "@/app/_ui/table";
import { calibrationName, sensitivityUnit } from "@/engineering/instrument/certificate";
import { quantityInput, typedNumber } from "@/engineering/method/draft";
import type { ChannelSummary } from "@/formats/channel-summary";
import { recordingText } from "@/messages/datasets";
import { certificateText, channelCalibrationText as text, instrumentText } from "@/messages/instruments";
import { shellText } from "@/messages/shell";
import { fill } from "@/messages/text";
import type { CalibrationView, RecordingView } from "@/server/datasets/recordings";
import { textColumn } from "../../_records/columns";
import { useTeam } from "../../_shell/team";

type OfChannel = { recording: RecordingView; channel: string };

function CalibrationForm({ recording, channel, close }: OfChannel & { close(): void }): ReactNode {
  const [api, locale, { teamId }] = [useApi(), useLocale(), useTeam()];
  const { data: certificates = [] } = useQuery(useQueries().instruments.certificates.queryOptions({ teamId }));
  const current = recording.calibrations.find((one) => one.channel === channel);
  const typed = current?.calibration.certificate ? undefined : current?.calibration;
  const [values, setValues] = useState({
    by: current?.certificateId ?? "typed",
    sensitivity: typed ? `${typedNumber(typed.slope, locale)} ${sensitivityUnit(typed)}` : "",
    zero: typed?.atReading ? typedNumber(typed.atReading, locale) : "",
    scope: "one",
  });
  const { run, pending, problems } = useAction(
    async () => {
      const [sensitivity, zero] = [values.sensitivity, values.zero.trim() || "0"].map((one) =>
        quantityInput(one, "", locale),
      );
      const source =
        values.by === "typed"
          ? { by: "sensitivity" as const, sensitivity: String(sensitivity), zero }
          : values.by === "none"
            ? null
            : { by: "certificate" as const, certificateId: values.by };
      const { id, version } = recording;
      await api.recordings.calibrate.mutate({
        teamId,
        id,
        version,
        channel,
        source,
        wholeTestRun: values.scope === "all",
      });
      close();
    },
    { inline: true },
  );
  const options = certificates.map(({ id, number, instrument, issuedOn, dueOn }) => ({
    value: id,
    label: fill(certificateText.option, {
      instrument: instrument.name,
      number,
      from: { date: issuedOn },
      to: { date: dueOn },
    }),
  }));
  const fields = {
    by: {
      label: text.by,
      options: [{ value: "typed", label: text.typed }, ...options, { value: "none", label: text.none }],
    },
    ...(values.by === "typed" && {
      sensitivity: { label: certificateText.sensitivity, hint: text.sensitivityHint },
      zero: { label: certificateText.zero, hint: text.zeroHint },
    }),
    scope: {
      label: text.scope,
      options: [
        { value: "one", label: text.thisOne },
        { value: "all", label: text.wholeRun },
      ],
    },
  } as Record<keyof typeof values, FieldSpec>;
  return (
    <Form
      {...{ fields, values }}
      problems={problems.map((problem) => ({ ...problem, field: problem.field.replace("source.", "") }))}
      onChange={setValues}
      onSubmit={() => run()}
    >
      <ButtonRow>
        <Button label={shellText.cancel} onClick={close} />
        <Button type="submit" look="primary" label={shellText.save} pending={pending} />
      </ButtonRow>
    </Form>
  );
}

function CalibrateButton(props: OfChannel): ReactNode {
  if (!useTeam().can("record")) return null;
  return (
    <DialogButton
      iconOnly
      look="quiet"
      icon={SlidersHorizontal}
      label={fill(text.calibrate, { name: props.channel })}
      hint={text.hint}
    >
      {(close) => <CalibrationForm {...props} close={close} />}
    </DialogButton>
  );
}

function CalibrationName({ of: { calibration, instrumentId } }: { of: CalibrationView }): ReactNode {
  const [say, { pathTo }] = [useSay(), useTeam()];
  const certificate = calibrationName(calibration);
  if (!calibration.certificate) return say(certificate);
  if (!instrumentId) return say(fill(text.fromElsewhere, { certificate }));
  return (
    <Link href={pathTo("instrument", instrumentId)} className="link">
      {say(certificate)}
    </Link>
  );
}

export function CalibrationNotes({ recording }: { recording: RecordingView }): ReactNode {
  return recording.calibrations.flatMap(({ channel, conversion, notes }) =>
    notes.map((note, at) => (
      <Callout key={`${channel} ${at}`} mood={conversion ? "warn" : "fail"} title={note}>
        {!conversion && <CalibrateButton {...{ recording, channel }} />}
      </Callout>
    )),
  );
}

export function ChannelsCard({
  recording,
  channels,
}: {
  recording: RecordingView;
  channels: ChannelSummary[];
}): ReactNode {
  const { calibrations, testRun } = recording;
  const [numeric, minor] = [{ numeric: true }, { numeric: true, minor: true }];
  const rateOf = ({ sampleRate }: ChannelSummary): number | null => sampleRate ?? testRun.sampleRate;
  const columns: Column<ChannelSummary>[] = [
    textColumn(recordingText.channel, (row) => row.name),
    textColumn(recordingText.unit, (row) => row.unit, { minor: true }),
    {
      label: instrumentText.calibration,
      cell({ name }) {
        const own = calibrations.find(({ channel }) => channel === name);
        return (
          <div className="-my-1.5 flex items-center gap-1">
            {own ? <CalibrationName of={own} /> : "–"}
            <CalibrateButton recording={recording} channel={name} />
          </div>
        );
      },
    },
    textColumn(recordingText.samples, (row) => row.samples, minor),
    textColumn(recordingText.rate, (row) => rateOf(row) && { value: rateOf(row)!, unit: "Hz" }, numeric),
    ...(["first", "mean", "rms"] as const).map((name) =>
      textColumn<ChannelSummary>(recordingText[name], (row) => ({ value: row[name], unit: "" }), minor),
    ),
  ];
  return (
    <Card flush title={recordingText.channels} hint={calibrations.length ? text.asInFile : undefined}>
      <Table columns={columns} rows={channels} />
    </Card>
  );
}
