import { packagePlaces } from './keep/packages.js';
import { installedLibraries } from './library/find.js';
import { librariesInUse, withLibraries } from './library/library.js';
import type { Library } from './library/manifest.js';
import { REPLACED_JARS, replacedJars } from './project/replaced-jars.js';
import type { Survey } from './project/survey.js';
import { assess, type Assessment } from './report/assess.js';
import { formatReport, REPORT_FILE } from './report/format.js';
import type { Report } from './report/report.js';
import { translate, type Translation } from './translate.js';

/** Translates with the libraries that are installed around a project, and adds the report to the files. */
export function translateProject(
  survey: Survey,
  out: string,
  report: Report,
  onProgress: (done: number, total: number) => void = () => {},
): Promise<{ translation: Translation; assessment: Assessment; libraries: Library[] }> {
  const libraries = installedLibraries(packagePlaces(survey.layout, out));
  return withLibraries(libraries, async () => {
    const translation = await translate(survey, report, onProgress);
    const assessment = assess(translation.model, report);
    translation.files.set(REPORT_FILE, formatReport(assessment));
    const jars = replacedJars(
      survey,
      librariesInUse().flatMap((library) => library.jars),
    );
    if (jars.length > 0) translation.files.set(REPLACED_JARS, `${jars.join('\n')}\n`);
    return { translation, assessment, libraries };
  });
}
