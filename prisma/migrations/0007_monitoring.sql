-- Up Migration
ALTER TABLE "Equipment" ADD COLUMN "crackModelId" UUID,
ADD COLUMN "gearTeeth" INTEGER,
ADD COLUMN "isWatched" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN "pinionTeeth" INTEGER;

ALTER TABLE "Notification" ADD COLUMN "testRunId" UUID;

ALTER TABLE "TestRun" ADD COLUMN "speed" DOUBLE PRECISION;

CREATE TABLE "RecordingScore" (
    "recordingId" UUID NOT NULL,
    "basis" TEXT NOT NULL,
    "result" JSONB NOT NULL,
    "isAlerted" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "RecordingScore_pkey" PRIMARY KEY ("recordingId")
);

ALTER TABLE "RecordingScore" ADD CONSTRAINT "RecordingScore_recordingId_fkey" FOREIGN KEY ("recordingId") REFERENCES "Recording"("id") ON DELETE CASCADE ON UPDATE CASCADE;
