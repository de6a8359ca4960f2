-- Five inspections for each elevator, with all that follows from them. seed.ts fills "firm", "item", "label" and "summaries".
SELECT setseed(0.9);

CREATE FUNCTION pg_temp.id_at(instant timestamptz, key text) RETURNS uuid LANGUAGE sql STABLE AS $$
    SELECT (lpad(to_hex((date_part('epoch', instant) * 1000)::bigint), 12, '0') || overlay(overlay(left(md5(key), 20) PLACING '7' FROM 1) PLACING '8' FROM 5))::uuid
$$;

-- Of the elevators due within a month, two in five have their next inspection scheduled.
CREATE TEMP TABLE elevator AS
SELECT e.id, e."technicianId", e."lastInspection"::date AS last, b.name || ' · ' || e.name AS place,
    building.folded || ' · ' || own.folded AS folded, e."dueOn"::date <= today + 30 AND random() < 0.4 AS scheduled
FROM firm, "Equipment" e JOIN "Building" b ON b.id = e."buildingId"
JOIN label building ON building.name = b.name JOIN label own ON own.name = e.name
WHERE e.kind = 'elevator' ORDER BY e.id;

-- A technician's day does not grow with the fleet: one inspection is under way and three wait.
CREATE TEMP TABLE visit AS
WITH planned AS (
    SELECT elevator.*, 0 AS age, row_number() OVER (PARTITION BY "technicianId" ORDER BY last, id) AS turn FROM elevator WHERE scheduled
), dated AS (
    SELECT id, "technicianId", place, folded, age, CASE WHEN turn = 1 THEN 'inProgress' ELSE 'scheduled' END AS status,
        today + CASE WHEN turn <= 4 THEN 0 ELSE 2 + (random() * 28)::int END AS day, now() - random() * interval '10 days' AS at
    FROM planned, firm
    UNION ALL
    SELECT id, "technicianId", place, folded, age, 'finished', last - 365 * (age - 1), last - 365 * (age - 1) + random() * interval '20 hours'
    FROM elevator, generate_series(1, 5) age WHERE age < 5 OR NOT scheduled
)
SELECT pg_temp.id_at(at - interval '10 days', id::text || age) AS id, id AS "equipmentId", "technicianId", age, status, day, at,
    'Inspeção anual ' || date_part('year', day) || ' · ' || place AS name, 'inspecao anual ' || date_part('year', day) || ' · ' || folded AS folded,
    status = 'inProgress' OR status = 'finished' AND day >= today - 7 AS "hasEntries",
    CASE WHEN status = 'finished' AND random() < 0.5 THEN floor((SELECT count(*) FROM item) ^ random())::int END AS fault,
    (ARRAY['urgent', 'correction', 'upgrade'])[width_bucket(random(), ARRAY[0, 0.05, 0.7]::float8[])] AS severity,
    CASE WHEN status = 'finished' THEN (2e12 + floor(random() * 1e12))::bigint::text ELSE '' END AS art, random() AS luck
FROM dated, firm ORDER BY at;
ANALYZE visit;

INSERT INTO "Inspection" (id, "teamId", name, "searchText", "createdAt", "updatedAt", "equipmentId", "technicianId", date, checklist, status, "hasUrgent", summary, "artNumber")
SELECT v.id, team, v.name, trim(v.folded || ' ' || art), at - interval '10 days', at, "equipmentId", "technicianId", day::text,
    CASE WHEN "hasEntries" THEN checklist END, status::"InspectionStatus", fault IS NOT NULL AND severity = 'urgent',
    CASE WHEN status = 'scheduled' THEN '{}' ELSE summaries.summary END, art
FROM firm, visit v LEFT JOIN item ON item.number = fault
LEFT JOIN summaries ON summaries.key = coalesce(item.id || ' ' || severity, status) ORDER BY at;

INSERT INTO "InspectionEntry" ("inspectionId", id, "userId", content, "receivedAt")
SELECT v.id, own.id, "technicianId", entry || jsonb_build_object('id', own.id, 'value', CASE
        WHEN entry ->> 'kind' = 'finished' THEN to_jsonb(day::text)
        WHEN entry ->> 'subject' = item.id THEN to_jsonb(severity) ELSE entry -> 'value' END), at
FROM firm, visit v LEFT JOIN item ON item.number = fault, jsonb_array_elements(entries) entry,
    LATERAL (SELECT pg_temp.id_at(at, v.id || (entry ->> 'subject')) AS id) own
WHERE "hasEntries" AND (status = 'finished' OR entry ->> 'kind' = 'measure');

-- Only findings of the latest inspection are still open: most of those within their deadline, and a few past it.
CREATE TEMP TABLE fault AS
SELECT pg_temp.id_at(at, v.id::text) AS id, v.id AS "inspectionId", "equipmentId", "technicianId", item.id AS "itemId", item.name, item.folded, severity, at, day + days AS deadline,
    CASE WHEN age > 1 OR luck > (CASE WHEN day + days >= today THEN 0.8 ELSE 0.08 END) THEN least(now() - luck * interval '1 day', at + luck * days * interval '1 day') END AS cleared
FROM firm, visit v JOIN item ON item.number = fault,
    LATERAL (SELECT CASE severity WHEN 'urgent' THEN 1 WHEN 'correction' THEN 30 ELSE 365 END AS days) allowed;

INSERT INTO "Finding" (id, "teamId", name, "searchText", "createdAt", "updatedAt", "equipmentId", "itemId", severity, deadline, "ownerId", "clearedOn", remedy)
SELECT id, team, name, folded, at, coalesce(cleared, at), "equipmentId", "itemId", severity::"Severity", deadline::text, "technicianId",
    cleared::date::text, CASE WHEN cleared IS NULL THEN '' ELSE 'Peça trocada e ensaiada.' END
FROM firm, fault ORDER BY coalesce(cleared, at);
INSERT INTO "_FindingToInspection" SELECT id, "inspectionId" FROM fault;

INSERT INTO "Document" (id, "teamId", name, "searchText", "createdAt", "updatedAt", kind, status, "inspectionId")
SELECT pg_temp.id_at(at, 'report' || id), team, name, folded, at, at, 'inspectionReport',
    (CASE WHEN day < today - 14 THEN 'signed' WHEN luck < 0.6 THEN 'inReview' WHEN luck < 0.9 THEN 'approved' ELSE 'changesRequested' END)::"DocumentStatus", id
FROM firm, visit WHERE status = 'finished' ORDER BY at;

INSERT INTO "LogEntry" (id, "equipmentId", "userId", kind, date, text)
SELECT pg_temp.id_at(at, 'log' || id), "equipmentId", "technicianId", 'lubrication', day::text, 'Guias e cabos lubrificados.'
FROM visit WHERE status = 'finished' AND age <= 2;

INSERT INTO "AuditEvent" (id, "teamId", "userId", "recordId", action, details, at)
SELECT pg_temp.id_at(at, action || id), team, coalesce(author, owner), id, action, '{}', at
FROM firm, (
    SELECT id, NULL::uuid AS author, 'created' AS action, "createdAt" AS at FROM "Building"
    UNION ALL SELECT id, NULL, 'created', "createdAt" FROM "Equipment"
    UNION ALL SELECT id, NULL, 'created', at - interval '10 days' FROM visit
    UNION ALL SELECT id, "technicianId", 'finished', at FROM visit WHERE status = 'finished'
    UNION ALL SELECT id, "technicianId", 'created', at FROM fault
    UNION ALL SELECT id, NULL, 'created', "createdAt" FROM "Document"
) event ORDER BY at;

-- Five years of weekly reminders, of which the last two are unread.
INSERT INTO "Notification" (id, "teamId", "userId", kind, excerpt, message, "createdAt", "readAt")
SELECT pg_temp.id_at(at, "userId"::text), team, "userId", 'reminder', '', reminder, at, CASE WHEN week > 2 THEN at END
FROM firm, "Membership", generate_series(1, 260) week, LATERAL (SELECT now() - week * interval '7 days' AS at) sent
WHERE role <> 'viewer';
