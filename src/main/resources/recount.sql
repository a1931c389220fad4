-- Rebuilds the counts that triggers keep.
DELETE FROM deckcounts;
INSERT INTO deckcounts SELECT deck_id, due IS NULL, held, count(*) FROM cards GROUP BY 1, 2, 3;
DELETE FROM duecounts;
INSERT INTO duecounts SELECT due / 900, count(*) FROM cards WHERE due IS NOT NULL AND held = 0 GROUP BY 1;
DELETE FROM intervalcounts;
INSERT INTO intervalcounts SELECT interval / 86400, count(*) FROM cards WHERE due IS NOT NULL AND held = 0 GROUP BY 1;
