import {
  Activity,
  AudioWaveform,
  BookOpen,
  Building2,
  Calculator,
  ClipboardCheck,
  Cog,
  Disc3,
  FileText,
  FolderOpen,
  Wrench,
  TriangleAlert,
  type LucideIcon,
} from "lucide-react";
import type { RecordKind } from "@/server/records/kinds";

export const KIND_ICONS: Record<RecordKind, LucideIcon> = {
  building: Building2,
  equipment: Cog,
  testRun: Activity,
  recording: AudioWaveform,
  inspection: ClipboardCheck,
  finding: TriangleAlert,
  project: FolderOpen,
  calculation: Calculator,
  study: Wrench,
  rotorModel: Disc3,
  part: BookOpen,
  document: FileText,
};
