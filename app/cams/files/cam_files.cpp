#include "app/cams/files/cam_files.h"

#include <algorithm>

#include <QFile>
#include <QFileInfo>

#include "app/cams/files/cam_csv.h"
#include "app/cams/files/cam_json.h"
#include "app/cams/files/qcl.h"
#include "app/files/file_io.h"
#include "app/files/json_file.h"
#include "app/files/text_decoding.h"
#include "app/project/project_file.h"
#include "protocols/base/text.h"

namespace servodesk::cams {
namespace {

constexpr std::size_t kCamTextLimitBytes = 4 * kMebibyte;
constexpr qint64 kBeginningBytes = 65'536;

using LoadedCams = std::vector<LoadedCam>;

QFileInfo infoOf(const std::string& path) {
    return QFileInfo(QString::fromStdString(path));
}

bool hasQclExtension(const std::string& path) {
    const QString extension = infoOf(path).suffix().toLower();
    return extension == "qcl" || extension == "mod";
}

/// As text, and empty if it is none.
std::string beginningOf(const std::string& path) {
    QFile file(QString::fromStdString(path));
    // A pipe can be read only once.
    if (!infoOf(path).isFile() || !file.open(QIODevice::ReadOnly)) {
        return {};
    }
    return withPlainSpaces(decodeText(file.read(kBeginningBytes).toStdString()).value_or(""));
}

bool isJsonText(std::string_view text) {
    return trimmed(text).starts_with('{');
}

Result<LoadedCams> loadJsonCams(const std::string& path) {
    if (jsonFormatOf(path) != Project::kFormat) {
        return readCamJson(path).map([](const CamDesign& design) {
            return LoadedCams{{.design = design, .isOwnFile = true, .hasLineSpeed = true}};
        });
    }
    return loadProject(path).and_then([&](const Project& project) -> Result<LoadedCams> {
        if (project.cams.empty()) {
            return fail(Cause::Invalid, Text::tr("The project %1 holds no cam.").arg(path));
        }
        LoadedCams cams(project.cams.size());
        std::ranges::transform(project.cams, cams.begin(), [](const auto& cam) {
            return LoadedCam{.design = *cam, .hasLineSpeed = true};
        });
        return cams;
    });
}

Result<LoadedCams> parseTextCams(const std::string& path, const std::string& text) {
    if (looksLikeQcl(text) || (hasQclExtension(path) && !hasCamHeader(text))) {
        return parseQcl(text);
    }
    return parseCamCsv(text).map([](const CamSheet& sheet) {
        return LoadedCams{{.design = {.table = sheet.table}, .remarks = sheet.remarks}};
    });
}

}  // namespace

Result<LoadedCams> loadCams(const std::string& path) {
    if (isJsonText(beginningOf(path))) {
        return loadJsonCams(path);
    }
    const Result<std::string> text = readTextFile(path, kCamTextLimitBytes);
    if (!text) {
        return fail(text.error());
    }
    if (trimmed(*text).empty()) {
        return fail(Cause::Invalid, Text::tr("%1 is empty.").arg(path));
    }
    Result<LoadedCams> cams = parseTextCams(path, *text);
    if (!cams) {
        return fail(Cause::Invalid, path + ": " + cams.error().message);
    }
    for (LoadedCam& cam : *cams) {
        // These files do not say what their numbers measure.
        cam.design.master.unit = cam.design.slave.unit = cam.design.decimals == 0 ? "Um" : "units";
    }
    if (cams->size() == 1) {
        cams->front().design.name = infoOf(path).completeBaseName().toStdString();
    }
    return cams;
}

Result<LoadedCam> loadCam(const std::string& path, const std::string& name) {
    return loadCams(path).and_then([&](const LoadedCams& cams) -> Result<LoadedCam> {
        const bool isAlone = cams.size() == 1;
        std::vector<std::string> names;
        for (const LoadedCam& cam : cams) {
            if (name.empty() ? isAlone
                             : lowered(name) == lowered(cam.design.name) ||
                                   (isAlone && lowered(name) == lowered(cam.design.deviceName))) {
                return cam;
            }
            names.push_back(cam.design.name);
        }
        return fail(Cause::Invalid,
                    name.empty()
                        ? Text::tr("%1 holds several cams. Name one: %2.").arg(path, join(names, ", "))
                        : Text::tr("%1 has no cam \"%2\", only: %3.").arg(path, name, join(names, ", ")));
    });
}

Result<> saveCam(const std::string& path, const CamDesign& design) {
    const QString extension = infoOf(path).suffix().toLower();
    const bool isQcl = hasQclExtension(path) || extension == "txt";
    if (!isQcl && extension != "csv") {
        return writeCamJson(path, design);
    }
    if (design.gear) {
        return fail(Cause::Refused, Text::tr("CAMMING4 has none of the laws of a GEAR design. Save it as a "
                                             ".sdcam file, or export its point table."));
    }
    if (!isQcl) {
        return writeFile(path, camCsv(design.table));
    }
    return checkSettings(design).and_then([&] { return writeFile(path, qclOf(design)); });
}

bool isCamFile(const std::string& path) {
    const std::string beginning = beginningOf(path);
    if (isJsonText(beginning)) {
        return beginning.find('"' + std::string(kCamFormat) + '"') != std::string::npos &&
               jsonFormatOf(path) == kCamFormat;
    }
    return hasCamHeader(beginning) || looksLikeQcl(beginning);
}

}  // namespace servodesk::cams
