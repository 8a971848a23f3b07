"""Files to fly and files to stake out, from plain records. `docs/exports.md` shows each."""
