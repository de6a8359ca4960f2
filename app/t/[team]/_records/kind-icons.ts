import {
  Activity,
  AudioWaveform,
  BookOpen,
  Building2,
  Calculator,
  Cog,
  FileText,
  FolderOpen,
  Wrench,
  type LucideIcon,
} from "lucide-react";
import type { RecordKind } from "@/server/records/kinds";

export const KIND_ICONS: Record<RecordKind, LucideIcon> = {
  building: Building2,
  equipment: Cog,
  testRun: Activity,
  recording: AudioWaveform,
  project: FolderOpen,
  calculation: Calculator,
  study: Wrench,
  part: BookOpen,
  document: FileText,
};
