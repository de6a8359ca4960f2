-- Up Migration

CREATE TYPE "DueBasis" AS ENUM ('lastInspection', 'installation', 'contract');

CREATE TYPE "InspectionStatus" AS ENUM ('scheduled', 'inProgress', 'finished');

CREATE TYPE "Severity" AS ENUM ('upgrade', 'correction', 'urgent');

CREATE TYPE "LogKind" AS ENUM ('visit', 'occurrence', 'lubrication');

ALTER TYPE "DocumentKind" ADD VALUE 'inspectionReport';

ALTER TYPE "DocumentStatus" ADD VALUE 'signed';

ALTER TABLE "Notification" DROP CONSTRAINT "Notification_documentId_fkey";

ALTER TABLE "Notification" DROP CONSTRAINT "Notification_senderId_fkey";

ALTER TABLE "Building" ADD COLUMN     "contactEmail" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "district" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "reportsTokenHash" TEXT,
ADD COLUMN     "taxId" TEXT NOT NULL DEFAULT '';

ALTER TABLE "Citation" ADD COLUMN     "fileId" UUID;

ALTER TABLE "Document" ADD COLUMN     "inspectionId" UUID;

ALTER TABLE "Equipment" ADD COLUMN     "contractEnd" TEXT,
ADD COLUMN     "contractStart" TEXT,
ADD COLUMN     "dueOn" TEXT,
ADD COLUMN     "installedOn" TEXT,
ADD COLUMN     "lastInspection" TEXT,
ADD COLUMN     "technicianId" UUID;

ALTER TABLE "Membership" ADD COLUMN     "feedTokenHash" TEXT,
ADD COLUMN     "remindedOn" TEXT NOT NULL DEFAULT '';

ALTER TABLE "Notification" ADD COLUMN     "message" JSONB,
ADD COLUMN     "teamId" UUID,
ALTER COLUMN "senderId" DROP NOT NULL,
ALTER COLUMN "documentId" DROP NOT NULL;

ALTER TABLE "Team" ADD COLUMN     "dueFrom" "DueBasis" NOT NULL DEFAULT 'lastInspection',
ADD COLUMN     "logo" TEXT;

ALTER TABLE "User" ADD COLUMN     "crea" TEXT NOT NULL DEFAULT '';

CREATE TABLE "Signature" (
    "revisionId" UUID NOT NULL,
    "userName" TEXT NOT NULL,
    "signer" TEXT NOT NULL,
    "fileId" UUID NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Signature_pkey" PRIMARY KEY ("revisionId")
);

CREATE TABLE "Checklist" (
    "teamId" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "items" JSONB NOT NULL,

    CONSTRAINT "Checklist_pkey" PRIMARY KEY ("teamId","number")
);

CREATE TABLE "Inspection" (
    "id" UUID NOT NULL,
    "teamId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "searchText" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,
    "deletedAt" TIMESTAMPTZ(3),
    "equipmentId" UUID NOT NULL,
    "technicianId" UUID NOT NULL,
    "date" TEXT NOT NULL,
    "checklist" JSONB,
    "status" "InspectionStatus" NOT NULL DEFAULT 'scheduled',
    "hasUrgent" BOOLEAN NOT NULL DEFAULT false,
    "summary" JSONB NOT NULL DEFAULT '{}',
    "artNumber" TEXT NOT NULL DEFAULT '',
    "remarks" TEXT NOT NULL DEFAULT '',
    "officialNumber" TEXT NOT NULL DEFAULT '',
    "officialFileId" UUID,

    CONSTRAINT "Inspection_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "InspectionEntry" (
    "inspectionId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "position" BIGSERIAL NOT NULL,
    "userId" UUID NOT NULL,
    "content" JSONB NOT NULL,
    "receivedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "InspectionEntry_pkey" PRIMARY KEY ("inspectionId","id")
);

CREATE TABLE "Photo" (
    "teamId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "inspectionId" UUID,
    "findingId" UUID,
    "isAfter" BOOLEAN NOT NULL DEFAULT false,
    "originalId" UUID NOT NULL,
    "preparedId" UUID,
    "problem" JSONB,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Photo_pkey" PRIMARY KEY ("teamId","id")
);

CREATE TABLE "Finding" (
    "id" UUID NOT NULL,
    "teamId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "searchText" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,
    "deletedAt" TIMESTAMPTZ(3),
    "equipmentId" UUID NOT NULL,
    "itemId" TEXT,
    "severity" "Severity" NOT NULL,
    "deadline" TEXT NOT NULL,
    "ownerId" UUID,
    "notes" TEXT NOT NULL DEFAULT '',
    "clearedOn" TEXT,
    "remedy" TEXT NOT NULL DEFAULT '',

    CONSTRAINT "Finding_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "BuildingNotice" (
    "id" UUID NOT NULL,
    "equipmentId" UUID NOT NULL,
    "tokenHash" TEXT NOT NULL,
    "content" JSONB NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "acknowledgedAt" TIMESTAMPTZ(3),
    "acknowledgedBy" TEXT NOT NULL DEFAULT '',

    CONSTRAINT "BuildingNotice_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "LogEntry" (
    "id" UUID NOT NULL,
    "equipmentId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "kind" "LogKind" NOT NULL,
    "date" TEXT NOT NULL,
    "text" TEXT NOT NULL,

    CONSTRAINT "LogEntry_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "_FindingToInspection" (
    "A" UUID NOT NULL,
    "B" UUID NOT NULL,

    CONSTRAINT "_FindingToInspection_AB_pkey" PRIMARY KEY ("A","B")
);

CREATE TABLE "_BuildingNoticeToFinding" (
    "A" UUID NOT NULL,
    "B" UUID NOT NULL,

    CONSTRAINT "_BuildingNoticeToFinding_AB_pkey" PRIMARY KEY ("A","B")
);
CREATE INDEX "Inspection_equipmentId_date_idx" ON "Inspection"("equipmentId", "date");
CREATE INDEX "Inspection_teamId_status_date_idx" ON "Inspection"("teamId", "status", "date");
CREATE INDEX "Inspection_teamId_searchText_idx" ON "Inspection"("teamId", "searchText");
CREATE INDEX "Inspection_searchText_idx" ON "Inspection" USING GIN ("searchText" gin_trgm_ops);
CREATE INDEX "Photo_inspectionId_idx" ON "Photo"("inspectionId");
CREATE INDEX "Photo_preparedId_idx" ON "Photo"("preparedId");
CREATE INDEX "Photo_findingId_idx" ON "Photo"("findingId");
CREATE INDEX "Finding_equipmentId_clearedOn_idx" ON "Finding"("equipmentId", "clearedOn");
CREATE INDEX "Finding_teamId_searchText_idx" ON "Finding"("teamId", "searchText");
CREATE INDEX "Finding_searchText_idx" ON "Finding" USING GIN ("searchText" gin_trgm_ops);
CREATE UNIQUE INDEX "BuildingNotice_tokenHash_key" ON "BuildingNotice"("tokenHash");
CREATE INDEX "LogEntry_equipmentId_date_idx" ON "LogEntry"("equipmentId", "date");
CREATE INDEX "_FindingToInspection_B_index" ON "_FindingToInspection"("B");
CREATE INDEX "_BuildingNoticeToFinding_B_index" ON "_BuildingNoticeToFinding"("B");
CREATE UNIQUE INDEX "Building_reportsTokenHash_key" ON "Building"("reportsTokenHash");
CREATE INDEX "Citation_fileId_idx" ON "Citation"("fileId");
CREATE INDEX "Document_inspectionId_idx" ON "Document"("inspectionId");
CREATE INDEX "Equipment_teamId_dueOn_idx" ON "Equipment"("teamId", "dueOn");
CREATE UNIQUE INDEX "Membership_feedTokenHash_key" ON "Membership"("feedTokenHash");
ALTER TABLE "Equipment" ADD CONSTRAINT "Equipment_technicianId_fkey" FOREIGN KEY ("technicianId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "Document" ADD CONSTRAINT "Document_inspectionId_fkey" FOREIGN KEY ("inspectionId") REFERENCES "Inspection"("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "Citation" ADD CONSTRAINT "Citation_fileId_fkey" FOREIGN KEY ("fileId") REFERENCES "StoredFile"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Notification" ADD CONSTRAINT "Notification_senderId_fkey" FOREIGN KEY ("senderId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "Notification" ADD CONSTRAINT "Notification_documentId_fkey" FOREIGN KEY ("documentId") REFERENCES "Document"("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "Notification" ADD CONSTRAINT "Notification_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team"("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "Signature" ADD CONSTRAINT "Signature_revisionId_fkey" FOREIGN KEY ("revisionId") REFERENCES "Revision"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Signature" ADD CONSTRAINT "Signature_fileId_fkey" FOREIGN KEY ("fileId") REFERENCES "StoredFile"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Checklist" ADD CONSTRAINT "Checklist_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Inspection" ADD CONSTRAINT "Inspection_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Inspection" ADD CONSTRAINT "Inspection_equipmentId_fkey" FOREIGN KEY ("equipmentId") REFERENCES "Equipment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Inspection" ADD CONSTRAINT "Inspection_technicianId_fkey" FOREIGN KEY ("technicianId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Inspection" ADD CONSTRAINT "Inspection_officialFileId_fkey" FOREIGN KEY ("officialFileId") REFERENCES "StoredFile"("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "InspectionEntry" ADD CONSTRAINT "InspectionEntry_inspectionId_fkey" FOREIGN KEY ("inspectionId") REFERENCES "Inspection"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "InspectionEntry" ADD CONSTRAINT "InspectionEntry_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Photo" ADD CONSTRAINT "Photo_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Photo" ADD CONSTRAINT "Photo_inspectionId_fkey" FOREIGN KEY ("inspectionId") REFERENCES "Inspection"("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "Photo" ADD CONSTRAINT "Photo_findingId_fkey" FOREIGN KEY ("findingId") REFERENCES "Finding"("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "Photo" ADD CONSTRAINT "Photo_originalId_fkey" FOREIGN KEY ("originalId") REFERENCES "StoredFile"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Photo" ADD CONSTRAINT "Photo_preparedId_fkey" FOREIGN KEY ("preparedId") REFERENCES "StoredFile"("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "Finding" ADD CONSTRAINT "Finding_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Finding" ADD CONSTRAINT "Finding_equipmentId_fkey" FOREIGN KEY ("equipmentId") REFERENCES "Equipment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Finding" ADD CONSTRAINT "Finding_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "BuildingNotice" ADD CONSTRAINT "BuildingNotice_equipmentId_fkey" FOREIGN KEY ("equipmentId") REFERENCES "Equipment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "LogEntry" ADD CONSTRAINT "LogEntry_equipmentId_fkey" FOREIGN KEY ("equipmentId") REFERENCES "Equipment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "LogEntry" ADD CONSTRAINT "LogEntry_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "_FindingToInspection" ADD CONSTRAINT "_FindingToInspection_A_fkey" FOREIGN KEY ("A") REFERENCES "Finding"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "_FindingToInspection" ADD CONSTRAINT "_FindingToInspection_B_fkey" FOREIGN KEY ("B") REFERENCES "Inspection"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "_BuildingNoticeToFinding" ADD CONSTRAINT "_BuildingNoticeToFinding_A_fkey" FOREIGN KEY ("A") REFERENCES "BuildingNotice"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "_BuildingNoticeToFinding" ADD CONSTRAINT "_BuildingNoticeToFinding_B_fkey" FOREIGN KEY ("B") REFERENCES "Finding"("id") ON DELETE CASCADE ON UPDATE CASCADE;

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Signature" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Checklist" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "InspectionEntry" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "LogEntry" EXECUTE FUNCTION refuse_change();
