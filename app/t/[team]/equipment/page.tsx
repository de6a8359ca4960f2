"use client";
import type { ReactNode } from "react";
import { Card } from "@/app/_ui/card";
import { equipmentText } from "@/messages/fleet";
import { PageHeader } from "../_shell/page-header";
import { EquipmentList, NewEquipmentButton } from "./equipment-list";

export default function AllEquipmentPage(): ReactNode {
  return (
    <>
      <PageHeader title={equipmentText.equipment}>
        <NewEquipmentButton />
      </PageHeader>
      <Card flush>
        <EquipmentList />
      </Card>
    </>
  );
}
