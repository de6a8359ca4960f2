"use client";
import type { ReactNode } from "react";
import { Card } from "@/app/_ui/card";
import { calculationText } from "@/messages/calculations";
import { PageHeader } from "../_shell/page-header";
import { CalculationList, NewCalculationButton } from "./calculation-list";

export default function CalculationsPage(): ReactNode {
  return (
    <>
      <PageHeader title={calculationText.calculations}>
        <NewCalculationButton />
      </PageHeader>
      <Card flush>
        <CalculationList />
      </Card>
    </>
  );
}
