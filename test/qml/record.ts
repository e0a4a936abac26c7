// Records real QML's answers afresh. A release without a runner keeps its recording, if that is
// still of today's script.
import { RELEASES } from "./members";
import { qmlVersion, runInQml } from "./realQml";
import { readRecordings, recordedRun, writeRecordings, type Recording } from "./recording";

const recordings: Record<string, Recording> = {};
for (const release of RELEASES) {
  const { script, hash } = recordedRun(release);
  const version = qmlVersion(release);
  recordings[release] = version
    ? { version, script: hash, answers: runInQml(script, release) }
    : readRecordings()[release];
  if (recordings[release]?.script !== hash)
    throw new Error(`The script has changed, and there is no QML ${release} here to run it.`);
  console.log(`QML ${recordings[release].version}: ${version ? "recorded" : "kept"}`);
}
writeRecordings(recordings);
