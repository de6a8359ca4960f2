-- Up Migration

-- CreateEnum
CREATE TYPE "SuggestionVerdict" AS ENUM ('accepted', 'rejected');

-- AlterEnum
ALTER TYPE "DocumentKind" ADD VALUE 'designReport';

-- AlterTable
ALTER TABLE "Calculation" ADD COLUMN     "links" JSONB NOT NULL DEFAULT '[]';

-- AlterTable
ALTER TABLE "Citation" ADD COLUMN     "measurement" TEXT;

-- AlterTable
ALTER TABLE "Run" ADD COLUMN     "links" JSONB NOT NULL DEFAULT '[]',
ADD COLUMN     "recordings" JSONB NOT NULL DEFAULT '[]';

-- AlterTable
ALTER TABLE "StoredFile" ADD COLUMN     "pictureType" TEXT;

-- AlterTable
ALTER TABLE "Thread" ADD COLUMN     "label" JSONB,
ADD COLUMN     "passage" JSONB,
ADD COLUMN     "step" TEXT,
ADD COLUMN     "suggestion" TEXT,
ADD COLUMN     "verdict" "SuggestionVerdict";

-- CreateTable
CREATE TABLE "DraftUpdate" (
    "documentId" UUID NOT NULL,
    "position" BIGSERIAL NOT NULL,
    "update" BYTEA NOT NULL,

    CONSTRAINT "DraftUpdate_pkey" PRIMARY KEY ("documentId","position")
);

-- CreateTable
CREATE TABLE "ReportPicture" (
    "documentId" UUID NOT NULL,
    "path" TEXT NOT NULL,
    "fileId" UUID NOT NULL,
    "originalId" UUID NOT NULL,
    "width" INTEGER NOT NULL,
    "height" INTEGER NOT NULL,

    CONSTRAINT "ReportPicture_pkey" PRIMARY KEY ("documentId","path")
);

-- CreateTable
CREATE TABLE "LiveNumber" (
    "teamId" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "content" JSONB NOT NULL,

    CONSTRAINT "LiveNumber_pkey" PRIMARY KEY ("teamId","key")
);

-- CreateTable
CREATE TABLE "ReviewRequest" (
    "documentId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "dueOn" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "ReviewRequest_pkey" PRIMARY KEY ("documentId","userId")
);

-- CreateIndex
CREATE INDEX "ReportPicture_fileId_idx" ON "ReportPicture"("fileId");

-- CreateIndex
CREATE INDEX "Citation_runId_idx" ON "Citation"("runId");

-- CreateIndex
CREATE INDEX "Citation_measurement_idx" ON "Citation"("measurement");

-- AddForeignKey
ALTER TABLE "DraftUpdate" ADD CONSTRAINT "DraftUpdate_documentId_fkey" FOREIGN KEY ("documentId") REFERENCES "Document"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReportPicture" ADD CONSTRAINT "ReportPicture_documentId_fkey" FOREIGN KEY ("documentId") REFERENCES "Document"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReportPicture" ADD CONSTRAINT "ReportPicture_fileId_fkey" FOREIGN KEY ("fileId") REFERENCES "StoredFile"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReportPicture" ADD CONSTRAINT "ReportPicture_originalId_fkey" FOREIGN KEY ("originalId") REFERENCES "StoredFile"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LiveNumber" ADD CONSTRAINT "LiveNumber_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReviewRequest" ADD CONSTRAINT "ReviewRequest_documentId_fkey" FOREIGN KEY ("documentId") REFERENCES "Document"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReviewRequest" ADD CONSTRAINT "ReviewRequest_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;


UPDATE "StoredFile" SET "pictureType" = 'image/jpeg' WHERE id IN (SELECT "preparedId" FROM "Photo");

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "LiveNumber" EXECUTE FUNCTION refuse_change();
