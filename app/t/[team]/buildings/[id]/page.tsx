"use client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { Card, Facts } from "@/app/_ui/card";
import { Loaded } from "@/app/_ui/loaded";
import { formatTaxId } from "@/formats/fleet/tax-id";
import { buildingKindText, buildingText, equipmentText } from "@/messages/fleet";
import { fieldText } from "@/messages/records";
import { History } from "../../_records/history";
import { BinButton, EditButton } from "../../_records/record-actions";
import { useRecordId } from "../../_records/use-record-id";
import { PageHeader } from "../../_shell/page-header";
import { useTeam } from "../../_shell/team";
import { EquipmentList, NewEquipmentButton } from "../../equipment/equipment-list";
import { BUILDING_FIELDS, type BuildingKind } from "../fields";
import { ReportsLinkButton } from "./reports-link";

export default function BuildingPage(): ReactNode {
  const [api, target, { can, pathTo }] = [useApi(), useRecordId(), useTeam()];
  return (
    <Loaded query={useQuery(useQueries().buildings.get.queryOptions(target))}>
      {(building) => {
        const { id, name, kind, address, district, contactEmail, notes } = building;
        const taxId = building.taxId && formatTaxId(building.taxId);
        return (
          <>
            <PageHeader title={name} crumbs={[{ label: buildingText.buildings, href: pathTo("building") }]}>
              {can("record") && (
                <>
                  {can("engineer") && kind === "building" && (
                    <ReportsLinkButton id={id} exists={building.reportsTokenHash !== null} />
                  )}
                  <EditButton
                    record={building}
                    fields={BUILDING_FIELDS}
                    initial={{ name, kind, address, district, taxId, contactEmail, notes }}
                    save={(values, version) =>
                      api.buildings.update.mutate({
                        ...target,
                        version,
                        fields: { ...values, kind: values.kind as BuildingKind },
                      })
                    }
                  />
                  <BinButton kind="building" record={building} then={pathTo("building")} />
                </>
              )}
            </PageHeader>
            <Facts
              facts={[
                [fieldText.kind, buildingKindText[kind]],
                [fieldText.address, address],
                [fieldText.district, district],
                [fieldText.taxId, taxId],
                [fieldText.contactEmail, contactEmail],
                [fieldText.notes, notes],
              ]}
            />
            <Card
              flush
              title={equipmentText.equipment}
              actions={<NewEquipmentButton buildingId={id} kind={kind === "bench" ? "gearbox" : "elevator"} />}
            >
              <EquipmentList buildingId={id} />
            </Card>
            <History id={id} />
          </>
        );
      }}
    </Loaded>
  );
}
