-- A conversation as 'serve' of release 0.1.0 stored it.
BEGIN TRANSACTION;
CREATE TABLE conversations (id TEXT PRIMARY KEY, expires REAL, record TEXT);
INSERT INTO "conversations" VALUES('rest:demo',1.79819900002156686782e+09,'{"version": 1, "slots": {"language": "en", "fixed_language": "en", "context": {"version": 1, "language": "en", "fixed": true, "last": {"question": "Quels pays bordent l''Espagne ?", "language": "fr", "spoken": false, "pins": [], "rank": 0, "among": []}, "shown": 4, "referents": [{"iris": ["http://dbpedia.org/resource/France", "http://dbpedia.org/resource/Morocco", "http://dbpedia.org/resource/Andorra", "http://dbpedia.org/resource/Portugal"], "gender": ""}, {"iris": ["http://dbpedia.org/resource/Spain"], "gender": ""}], "choices": [], "asking": false}}}');
CREATE INDEX by_expiry ON conversations (expires);
COMMIT;
PRAGMA user_version = 1;
