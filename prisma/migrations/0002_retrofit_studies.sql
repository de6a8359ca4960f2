-- Up Migration
-- CreateEnum
CREATE TYPE "PartKind" AS ENUM ('motor', 'rope');

-- AlterEnum
ALTER TYPE "DocumentKind" ADD VALUE 'retrofitStudy';

-- AlterTable
ALTER TABLE "Document" ADD COLUMN     "studyId" UUID;

-- AlterTable
ALTER TABLE "Equipment" ADD COLUMN     "dataSheet" JSONB NOT NULL DEFAULT '{}';

-- CreateTable
CREATE TABLE "Study" (
    "id" UUID NOT NULL,
    "teamId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "searchText" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,
    "deletedAt" TIMESTAMPTZ(3),
    "equipmentId" UUID NOT NULL,
    "projectId" UUID,
    "plan" JSONB NOT NULL,

    CONSTRAINT "Study_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Part" (
    "id" UUID NOT NULL,
    "teamId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "searchText" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,
    "deletedAt" TIMESTAMPTZ(3),
    "kind" "PartKind" NOT NULL,
    "ratings" JSONB NOT NULL,

    CONSTRAINT "Part_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Study_equipmentId_idx" ON "Study"("equipmentId");

-- CreateIndex
CREATE INDEX "Study_projectId_idx" ON "Study"("projectId");

-- CreateIndex
CREATE INDEX "Study_teamId_searchText_idx" ON "Study"("teamId", "searchText");

-- CreateIndex
CREATE INDEX "Study_searchText_idx" ON "Study" USING GIN ("searchText" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "Part_teamId_searchText_idx" ON "Part"("teamId", "searchText");

-- CreateIndex
CREATE INDEX "Part_searchText_idx" ON "Part" USING GIN ("searchText" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "Document_studyId_idx" ON "Document"("studyId");

-- AddForeignKey
ALTER TABLE "Study" ADD CONSTRAINT "Study_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Study" ADD CONSTRAINT "Study_equipmentId_fkey" FOREIGN KEY ("equipmentId") REFERENCES "Equipment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Study" ADD CONSTRAINT "Study_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Part" ADD CONSTRAINT "Part_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Document" ADD CONSTRAINT "Document_studyId_fkey" FOREIGN KEY ("studyId") REFERENCES "Study"("id") ON DELETE SET NULL ON UPDATE CASCADE;

