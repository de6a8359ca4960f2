-- Up Migration

CREATE TYPE "FleetFact" AS ENUM ('due', 'contractEnd', 'visit', 'scheduled', 'findings', 'outOfService');
DROP INDEX "Inspection_teamId_searchText_idx";
DROP INDEX "Document_teamId_searchText_idx";
DROP INDEX "Building_teamId_searchText_idx";
DROP INDEX "Equipment_teamId_dueOn_idx";
DROP INDEX "Equipment_teamId_searchText_idx";
DROP INDEX "Finding_teamId_searchText_idx";
DROP INDEX "Inspection_teamId_status_date_idx";

CREATE TABLE "ElevatorStatus" (
    "equipmentId" UUID NOT NULL,
    "teamId" UUID NOT NULL,
    "technicianId" UUID,
    "district" TEXT NOT NULL,
    "buildingId" UUID NOT NULL,
    "searchText" TEXT NOT NULL,
    "dueOn" TEXT NOT NULL,
    "contractEnd" TEXT,
    "scheduledOn" TEXT[],
    "isScheduled" BOOLEAN NOT NULL,
    "openFindings" INTEGER NOT NULL,
    "isOutOfService" BOOLEAN NOT NULL,

    CONSTRAINT "ElevatorStatus_pkey" PRIMARY KEY ("equipmentId")
);

CREATE TABLE "FleetCount" (
    "teamId" UUID NOT NULL,
    "technician" TEXT NOT NULL,
    "district" TEXT NOT NULL,
    "fact" "FleetFact" NOT NULL,
    "day" TEXT NOT NULL,
    "count" INTEGER NOT NULL,

    CONSTRAINT "FleetCount_pkey" PRIMARY KEY ("teamId","technician","district","fact","day")
);

CREATE TABLE "FleetChange" (
    "id" UUID NOT NULL DEFAULT gen_random_uuid(),
    "teamId" UUID NOT NULL,
    "recordIds" UUID[],

    CONSTRAINT "FleetChange_pkey" PRIMARY KEY ("id")
);
CREATE INDEX "ElevatorStatus_teamId_dueOn_buildingId_idx" ON "ElevatorStatus"("teamId", "dueOn", "buildingId");
CREATE INDEX "ElevatorStatus_teamId_technicianId_dueOn_buildingId_idx" ON "ElevatorStatus"("teamId", "technicianId", "dueOn", "buildingId");
CREATE INDEX "ElevatorStatus_teamId_district_dueOn_idx" ON "ElevatorStatus"("teamId", "district", "dueOn");
CREATE INDEX "ElevatorStatus_teamId_isScheduled_dueOn_buildingId_idx" ON "ElevatorStatus"("teamId", "isScheduled", "dueOn", "buildingId");
CREATE INDEX "ElevatorStatus_teamId_isOutOfService_dueOn_idx" ON "ElevatorStatus"("teamId", "isOutOfService", "dueOn");
CREATE INDEX "ElevatorStatus_teamId_contractEnd_idx" ON "ElevatorStatus"("teamId", "contractEnd");
CREATE INDEX "ElevatorStatus_scheduledOn_idx" ON "ElevatorStatus" USING GIN ("scheduledOn");
CREATE INDEX "FleetCount_teamId_idx" ON "FleetCount"("teamId") WHERE ("count" = 0);
CREATE INDEX "Building_teamId_searchText_id_idx" ON "Building"("teamId", "searchText", "id") WHERE ("deletedAt" IS NULL);
CREATE INDEX "Building_teamId_updatedAt_id_idx" ON "Building"("teamId", "updatedAt", "id");
CREATE INDEX "Building_teamId_kind_idx" ON "Building"("teamId", "kind");
CREATE INDEX "Building_teamId_district_idx" ON "Building"("teamId", "district") WHERE ("deletedAt" IS NULL);
CREATE INDEX "Building_teamId_deletedAt_idx" ON "Building"("teamId", "deletedAt") WHERE ("deletedAt" IS NOT NULL);
CREATE INDEX "Document_teamId_searchText_id_idx" ON "Document"("teamId", "searchText", "id") WHERE ("deletedAt" IS NULL);
CREATE INDEX "Document_teamId_updatedAt_id_idx" ON "Document"("teamId", "updatedAt", "id");
CREATE INDEX "Document_teamId_status_updatedAt_id_idx" ON "Document"("teamId", "status", "updatedAt", "id");
CREATE INDEX "Document_teamId_status_searchText_id_idx" ON "Document"("teamId", "status", "searchText", "id");
CREATE INDEX "Document_teamId_deletedAt_idx" ON "Document"("teamId", "deletedAt") WHERE ("deletedAt" IS NOT NULL);
CREATE INDEX "Equipment_teamId_searchText_id_buildingId_idx" ON "Equipment"("teamId", "searchText", "id", "buildingId") WHERE ("deletedAt" IS NULL);
CREATE INDEX "Equipment_teamId_updatedAt_id_idx" ON "Equipment"("teamId", "updatedAt", "id");
CREATE INDEX "Equipment_teamId_kind_idx" ON "Equipment"("teamId", "kind");
CREATE INDEX "Equipment_teamId_deletedAt_idx" ON "Equipment"("teamId", "deletedAt") WHERE ("deletedAt" IS NOT NULL);
CREATE INDEX "Finding_teamId_searchText_id_equipmentId_clearedOn_idx" ON "Finding"("teamId", "searchText", "id", "equipmentId", "clearedOn") WHERE ("deletedAt" IS NULL);
CREATE INDEX "Finding_teamId_updatedAt_id_idx" ON "Finding"("teamId", "updatedAt", "id");
CREATE INDEX "Finding_teamId_searchText_id_equipmentId_deadline_idx" ON "Finding"("teamId", "searchText", "id", "equipmentId", "deadline") WHERE ("clearedOn" IS NULL AND "deletedAt" IS NULL);
CREATE INDEX "Finding_teamId_updatedAt_id_deadline_idx" ON "Finding"("teamId", "updatedAt", "id", "deadline") WHERE ("clearedOn" IS NULL);
CREATE INDEX "Finding_teamId_deletedAt_idx" ON "Finding"("teamId", "deletedAt") WHERE ("deletedAt" IS NOT NULL);
CREATE INDEX "Inspection_teamId_searchText_id_equipmentId_idx" ON "Inspection"("teamId", "searchText", "id", "equipmentId") WHERE ("deletedAt" IS NULL);
CREATE INDEX "Inspection_teamId_updatedAt_id_idx" ON "Inspection"("teamId", "updatedAt", "id");
CREATE INDEX "Inspection_teamId_status_updatedAt_id_idx" ON "Inspection"("teamId", "status", "updatedAt", "id");
CREATE INDEX "Inspection_teamId_status_searchText_id_idx" ON "Inspection"("teamId", "status", "searchText", "id");
CREATE INDEX "Inspection_technicianId_status_date_idx" ON "Inspection"("technicianId", "status", "date");
CREATE INDEX "Inspection_teamId_deletedAt_idx" ON "Inspection"("teamId", "deletedAt") WHERE ("deletedAt" IS NOT NULL);

ALTER TABLE "ElevatorStatus" ADD CONSTRAINT "ElevatorStatus_equipmentId_fkey" FOREIGN KEY ("equipmentId") REFERENCES "Equipment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- The condition lets a query choose whether these indexes may serve it: see server/records/search-text.ts.
DROP INDEX "Building_searchText_idx";
CREATE INDEX "Building_searchText_idx" ON "Building" USING GIN ("searchText" gin_trgm_ops) WHERE ("searchText" != '');
DROP INDEX "Document_searchText_idx";
CREATE INDEX "Document_searchText_idx" ON "Document" USING GIN ("searchText" gin_trgm_ops) WHERE ("searchText" != '');
CREATE INDEX "ElevatorStatus_searchText_idx" ON "ElevatorStatus" USING GIN ("searchText" gin_trgm_ops) WHERE ("searchText" != '');
DROP INDEX "Equipment_searchText_idx";
CREATE INDEX "Equipment_searchText_idx" ON "Equipment" USING GIN ("searchText" gin_trgm_ops) WHERE ("searchText" != '');
DROP INDEX "Finding_searchText_idx";
CREATE INDEX "Finding_searchText_idx" ON "Finding" USING GIN ("searchText" gin_trgm_ops) WHERE ("searchText" != '');
DROP INDEX "Inspection_searchText_idx";
CREATE INDEX "Inspection_searchText_idx" ON "Inspection" USING GIN ("searchText" gin_trgm_ops) WHERE ("searchText" != '');

-- The planner tells a rare word from a common one by trying it on this many samples.
ALTER TABLE "Building" ALTER "searchText" SET STATISTICS 500;
ALTER TABLE "Equipment" ALTER "searchText" SET STATISTICS 500;
ALTER TABLE "ElevatorStatus" ALTER "searchText" SET STATISTICS 500;
ALTER TABLE "Inspection" ALTER "searchText" SET STATISTICS 500;
ALTER TABLE "Finding" ALTER "searchText" SET STATISTICS 500;
ALTER TABLE "Document" ALTER "searchText" SET STATISTICS 500;

-- What these elevators' rows of "ElevatorStatus" should be.
CREATE FUNCTION status_of_elevators(ids uuid[]) RETURNS SETOF "ElevatorStatus" LANGUAGE sql STABLE AS $$
    SELECT e.id, e."teamId", e."technicianId", b.district,
        b.id, b."searchText" || ' ' || e."searchText",
        coalesce(e."dueOn", ''), e."contractEnd",
        i.days, cardinality(i.days) > 0, f.open, f.urgent OR i.urgent
    FROM "Equipment" e
    JOIN "Building" b ON b.id = e."buildingId",
    -- An urgent answer counts from the moment that it arrives, and the bin is no way to clear an urgent finding.
    LATERAL (
        SELECT coalesce(array_agg(date ORDER BY date) FILTER (WHERE "deletedAt" IS NULL), '{}') AS days,
            coalesce(bool_or("hasUrgent" AND status = 'inProgress'), false) AS urgent
        FROM "Inspection" WHERE "equipmentId" = e.id AND status <> 'finished'
    ) i,
    LATERAL (
        SELECT (count(*) FILTER (WHERE "deletedAt" IS NULL))::int AS open,
            coalesce(bool_or(severity = 'urgent'), false) AS urgent
        FROM "Finding" WHERE "equipmentId" = e.id AND "clearedOn" IS NULL
    ) f
    WHERE e.id = ANY (ids) AND e.kind = 'elevator' AND e."deletedAt" IS NULL AND b."deletedAt" IS NULL
$$;

-- Brings "ElevatorStatus" and "FleetCount" up to date for these elevators, or these buildings' elevators, of one team.
CREATE FUNCTION refresh_elevators(team uuid, ids uuid[]) RETURNS void LANGUAGE plpgsql
SET plan_cache_mode = force_custom_plan SET jit = off AS $$
DECLARE
    gone "ElevatorStatus"[];
    come "ElevatorStatus"[];
BEGIN
    -- One at a time, until the commit: each statement below then sees all that the one before has committed.
    PERFORM pg_advisory_xact_lock(hashtextextended('status of ' || team, 0));
    ids := ids || ARRAY(SELECT id FROM "Equipment" WHERE "buildingId" = ANY (ids));

    WITH stored AS (SELECT * FROM "ElevatorStatus" WHERE "equipmentId" = ANY (ids)),
        fresh AS (SELECT * FROM status_of_elevators(ids))
    SELECT ARRAY(SELECT ROW(s.*)::"ElevatorStatus" FROM (TABLE stored EXCEPT TABLE fresh) s),
        ARRAY(SELECT ROW(s.*)::"ElevatorStatus" FROM (TABLE fresh EXCEPT TABLE stored) s)
    INTO gone, come;
    IF cardinality(gone) + cardinality(come) = 0 THEN RETURN; END IF;

    DELETE FROM "ElevatorStatus" WHERE "equipmentId" = ANY (ARRAY(SELECT "equipmentId" FROM unnest(gone)));
    INSERT INTO "ElevatorStatus" SELECT * FROM unnest(come);

    INSERT INTO "FleetCount" AS counted ("teamId", technician, district, fact, day, count)
    SELECT team, whose.technician, place.district, facts.fact::"FleetFact", facts.day, sum(s.step)
    FROM (SELECT *, -1 AS step FROM unnest(gone) UNION ALL SELECT *, 1 FROM unnest(come)) s,
    LATERAL (SELECT ' ' UNION ALL SELECT s."technicianId"::text WHERE s."technicianId" IS NOT NULL) whose (technician),
    LATERAL (SELECT ' ' UNION SELECT s.district) place (district),
    LATERAL (
        SELECT 'due', s."dueOn"
        UNION ALL SELECT 'contractEnd', s."contractEnd" WHERE s."contractEnd" IS NOT NULL
        UNION ALL SELECT 'visit', unnest(s."scheduledOn")
        UNION ALL SELECT 'scheduled', '' WHERE s."isScheduled"
        UNION ALL SELECT 'findings', '' WHERE s."openFindings" > 0
        UNION ALL SELECT 'outOfService', '' WHERE s."isOutOfService"
    ) facts (fact, day)
    GROUP BY whose.technician, place.district, facts.fact, facts.day
    HAVING sum(s.step) <> 0
    ON CONFLICT ("teamId", technician, district, fact, day) DO UPDATE SET count = counted.count + excluded.count;
    DELETE FROM "FleetCount" WHERE "teamId" = team AND count = 0;
END
$$;

CREATE FUNCTION note_fleet_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF TG_TABLE_NAME IN ('Building', 'Equipment') THEN
        INSERT INTO "FleetChange" ("teamId", "recordIds") SELECT "teamId", array_agg(id) FROM changed GROUP BY 1;
    ELSE
        INSERT INTO "FleetChange" ("teamId", "recordIds")
        SELECT "teamId", array_agg(DISTINCT "equipmentId") FROM changed GROUP BY 1;
    END IF;
    RETURN NULL;
END
$$;

CREATE FUNCTION apply_fleet_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    PERFORM refresh_elevators(NEW."teamId", NEW."recordIds");
    DELETE FROM "FleetChange" WHERE id = NEW.id;
    RETURN NULL;
END
$$;

-- Put off until the commit, so that the team's lock is the last that a transaction takes, and is held briefly.
CREATE CONSTRAINT TRIGGER apply AFTER INSERT ON "FleetChange" DEFERRABLE INITIALLY DEFERRED
FOR EACH ROW EXECUTE FUNCTION apply_fleet_change();

CREATE TRIGGER fleet_update AFTER UPDATE ON "Building" REFERENCING NEW TABLE AS changed EXECUTE FUNCTION note_fleet_change();
CREATE TRIGGER fleet_insert AFTER INSERT ON "Equipment" REFERENCING NEW TABLE AS changed EXECUTE FUNCTION note_fleet_change();
CREATE TRIGGER fleet_update AFTER UPDATE ON "Equipment" REFERENCING NEW TABLE AS changed EXECUTE FUNCTION note_fleet_change();
CREATE TRIGGER fleet_insert AFTER INSERT ON "Inspection" REFERENCING NEW TABLE AS changed EXECUTE FUNCTION note_fleet_change();
CREATE TRIGGER fleet_update AFTER UPDATE ON "Inspection" REFERENCING NEW TABLE AS changed EXECUTE FUNCTION note_fleet_change();
CREATE TRIGGER fleet_delete AFTER DELETE ON "Inspection" REFERENCING OLD TABLE AS changed EXECUTE FUNCTION note_fleet_change();
CREATE TRIGGER fleet_insert AFTER INSERT ON "Finding" REFERENCING NEW TABLE AS changed EXECUTE FUNCTION note_fleet_change();
CREATE TRIGGER fleet_update AFTER UPDATE ON "Finding" REFERENCING NEW TABLE AS changed EXECUTE FUNCTION note_fleet_change();
CREATE TRIGGER fleet_delete AFTER DELETE ON "Finding" REFERENCING OLD TABLE AS changed EXECUTE FUNCTION note_fleet_change();

SELECT refresh_elevators("teamId", array_agg(id)) FROM "Equipment" GROUP BY "teamId";
