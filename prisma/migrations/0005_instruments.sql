-- Up Migration

-- CreateTable
CREATE TABLE "Instrument" (
    "id" UUID NOT NULL,
    "teamId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "searchText" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,
    "deletedAt" TIMESTAMPTZ(3),
    "manufacturer" TEXT NOT NULL DEFAULT '',
    "serialNumber" TEXT NOT NULL DEFAULT '',
    "notes" TEXT NOT NULL DEFAULT '',

    CONSTRAINT "Instrument_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Certificate" (
    "id" UUID NOT NULL,
    "teamId" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "instrumentId" UUID NOT NULL,
    "runId" UUID NOT NULL,
    "revisionId" UUID NOT NULL,
    "issuedOn" TEXT NOT NULL,
    "dueOn" TEXT NOT NULL,
    "calibration" JSONB NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Certificate_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ChannelCalibration" (
    "recordingId" UUID NOT NULL,
    "channel" TEXT NOT NULL,
    "certificateId" UUID,
    "calibration" JSONB NOT NULL,

    CONSTRAINT "ChannelCalibration_pkey" PRIMARY KEY ("recordingId","channel")
);

-- CreateIndex
CREATE INDEX "Instrument_teamId_searchText_idx" ON "Instrument"("teamId", "searchText");

-- CreateIndex
CREATE INDEX "Instrument_searchText_idx" ON "Instrument" USING GIN ("searchText" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "Certificate_instrumentId_idx" ON "Certificate"("instrumentId");

-- CreateIndex
CREATE UNIQUE INDEX "Certificate_teamId_number_key" ON "Certificate"("teamId", "number");

-- CreateIndex
CREATE INDEX "ChannelCalibration_certificateId_idx" ON "ChannelCalibration"("certificateId");

-- AddForeignKey
ALTER TABLE "Instrument" ADD CONSTRAINT "Instrument_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Certificate" ADD CONSTRAINT "Certificate_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Certificate" ADD CONSTRAINT "Certificate_instrumentId_fkey" FOREIGN KEY ("instrumentId") REFERENCES "Instrument"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Certificate" ADD CONSTRAINT "Certificate_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Run"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Certificate" ADD CONSTRAINT "Certificate_revisionId_fkey" FOREIGN KEY ("revisionId") REFERENCES "Revision"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ChannelCalibration" ADD CONSTRAINT "ChannelCalibration_recordingId_fkey" FOREIGN KEY ("recordingId") REFERENCES "Recording"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ChannelCalibration" ADD CONSTRAINT "ChannelCalibration_certificateId_fkey" FOREIGN KEY ("certificateId") REFERENCES "Certificate"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Certificate" EXECUTE FUNCTION refuse_change();
