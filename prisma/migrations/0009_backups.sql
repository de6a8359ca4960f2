-- Up Migration

CREATE TABLE "Backup" (
    "id" UUID NOT NULL,
    "finishedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "kind" TEXT NOT NULL,
    "size" DOUBLE PRECISION NOT NULL,
    "problem" JSONB,

    CONSTRAINT "Backup_pkey" PRIMARY KEY ("id")
);
