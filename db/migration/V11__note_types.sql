-- Whether a templateset was made or copied here, and so is listed even before a fieldset uses it.
ALTER TABLE templatesets ADD COLUMN own INTEGER NOT NULL DEFAULT 0;

-- A fieldset as it was before it was given another templateset.
CREATE TABLE changedtypes (
    change_id    INTEGER NOT NULL REFERENCES changes ON DELETE CASCADE,
    fieldset_id  INTEGER NOT NULL,
    json         TEXT NOT NULL,
    -- A digest of the fieldset afterwards, by which undo tells whether it has been edited since.
    digest_after TEXT NOT NULL,
    PRIMARY KEY (change_id, fieldset_id)
) STRICT;

-- The cards that were deleted for good although their fieldset stays, so that they are not made again.
CREATE TABLE erasedcards (
    fieldset_id INTEGER NOT NULL REFERENCES fieldsets ON DELETE CASCADE,
    ordinal     INTEGER NOT NULL,
    PRIMARY KEY (fieldset_id, ordinal)
) STRICT, WITHOUT ROWID;

-- How the learner said that a file should be read, by its name in origins.
CREATE TABLE importchoices (
    file TEXT PRIMARY KEY,
    json TEXT NOT NULL
) STRICT, WITHOUT ROWID;

-- Earlier formats kept no choices, but a table whose fieldsets are all reversed was imported that way.
INSERT INTO importchoices
SELECT file, '{"reversed": true}'
FROM origins JOIN fieldsets ON fieldsets.id = fieldset_id JOIN templatesets ON templatesets.id = templateset_id
WHERE NOT linked AND NOT cloze AND file NOT LIKE '%.md'
GROUP BY file HAVING min(name LIKE 'Basic (and reversed card)%');
