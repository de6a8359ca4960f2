-- Up Migration
-- AlterTable
ALTER TABLE "Recording" ADD COLUMN     "simulation" JSONB;

-- CreateTable
CREATE TABLE "RotorModel" (
    "id" UUID NOT NULL,
    "teamId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "searchText" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,
    "deletedAt" TIMESTAMPTZ(3),
    "equipmentId" UUID NOT NULL,
    "notes" TEXT NOT NULL DEFAULT '',
    "input" JSONB NOT NULL,

    CONSTRAINT "RotorModel_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RotorSweep" (
    "id" UUID NOT NULL,
    "modelId" UUID NOT NULL,
    "over" TEXT NOT NULL,
    "input" JSONB NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "RotorSweep_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SweepPoint" (
    "id" UUID NOT NULL,
    "sweepId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "value" DOUBLE PRECISION NOT NULL,
    "result" JSONB,

    CONSTRAINT "SweepPoint_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "RotorModel_equipmentId_idx" ON "RotorModel"("equipmentId");

-- CreateIndex
CREATE INDEX "RotorModel_teamId_searchText_idx" ON "RotorModel"("teamId", "searchText");

-- CreateIndex
CREATE INDEX "RotorModel_searchText_idx" ON "RotorModel" USING GIN ("searchText" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "RotorSweep_modelId_createdAt_idx" ON "RotorSweep"("modelId", "createdAt");

-- CreateIndex
CREATE UNIQUE INDEX "SweepPoint_sweepId_position_key" ON "SweepPoint"("sweepId", "position");

-- AddForeignKey
ALTER TABLE "RotorModel" ADD CONSTRAINT "RotorModel_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RotorModel" ADD CONSTRAINT "RotorModel_equipmentId_fkey" FOREIGN KEY ("equipmentId") REFERENCES "Equipment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RotorSweep" ADD CONSTRAINT "RotorSweep_modelId_fkey" FOREIGN KEY ("modelId") REFERENCES "RotorModel"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SweepPoint" ADD CONSTRAINT "SweepPoint_sweepId_fkey" FOREIGN KEY ("sweepId") REFERENCES "RotorSweep"("id") ON DELETE RESTRICT ON UPDATE CASCADE;


CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "RotorSweep" EXECUTE FUNCTION refuse_change();

-- A simulated recording can never come to pass for a measured one.
CREATE TRIGGER keep_simulation BEFORE UPDATE ON "Recording" FOR EACH ROW
    WHEN (OLD."simulation" IS NOT NULL AND NEW."simulation" IS DISTINCT FROM OLD."simulation")
    EXECUTE FUNCTION refuse_change();
