#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include "app/backup/compare.h"
#include "app/backup/matching.h"
#include "app/backup/restore_record.h"
#include "app/backup/restore_words.h"
#include "app/cams/cells.h"
#include "app/cams/design_review.h"
#include "app/cams/files/cam_csv.h"
#include "app/cams/files/qcl.h"
#include "app/cams/gear/point_table.h"
#include "app/cams/gear/typed_table.h"
#include "app/files/file_io.h"
#include "app/files/json_file.h"
#include "app/files/text_decoding.h"
#include "app/project/project_file.h"
#include "app/project/recovery_file.h"
#include "app/scope/math/math_definition.h"
#include "app/scope/session/scope_setup.h"
#include "app/scope/view_setup.h"
#include "tests/fuzz/files/feeds.h"
#include "tests/fuzz/harness.h"

namespace servodesk::fuzz {
namespace {

void tryCamTable(const cams::CamDesign& design) {
    const Result<cams::CamSheet> again = cams::parseCamCsv(cams::camCsv(design.table));
    require(design.table == camming::Table{} || (again && again->table == design.table),
            "a cam's CSV reads back");
    if (cams::checkSettings(design) && design.table != camming::Table{}) {
        const Result<std::vector<cams::LoadedCam>> read = cams::parseQcl(cams::qclOf(design));
        require(read && read->front().design.table == design.table, "a cam's QCL reads back");
    }
    std::ignore = cams::reviewOf(design);
}

/// What has been saved once must open, and be saved alike.
template <class Load, class Save>
auto loadAndSave(const std::string& path, const Load& load, const Save& save) {
    auto loaded = load(path);
    const std::string copy = scratchPath("copy");
    if (loaded && save(copy, *loaded)) {
        const std::string first = readFile(copy, 64 * kMebibyte).value();
        const auto again = load(copy);
        require(again.has_value(), "a saved file opens: " + (again ? "" : again.error().message));
        require(save(copy, *again) && readFile(copy, 64 * kMebibyte) == first, "a file is saved alike twice");
    }
    return loaded;
}

void tryChannelSet(std::string_view bytes) {
    const QJsonObject set = QJsonDocument::fromJson(QByteArray(bytes.data(), std::ssize(bytes))).object();
    if (const Result<ScopeSetup> setup = scopeSetupFromJson(set["capture"].toObject())) {
        require(scopeSetupFromJson(toJson(*setup)) == *setup, "a scope's set-up reads back");
    }
    if (const Result<MathDefinitions> math = mathDefinitionsFromJson(set["math"].toArray())) {
        require(mathDefinitionsFromJson(toJson(*math)) == *math, "math channels read back");
    }
    if (const Result<ViewSetup> view = viewSetupFromJson(set["view"].toObject())) {
        require(viewSetupFromJson(toJson(*view)) == *view, "a view's set-up reads back");
    }
}

void tryParameterSet(const ParameterSet& set) {
    std::ignore = factsOf(set);
    std::ignore = compare(dictionaryFor(set), set, set);
}

}  // namespace

void feedCamText(std::string_view bytes) {
    const std::string text = decodeText(bytes).value_or("");
    std::ignore = cams::hasCamHeader(text);
    if (cams::looksLikeQcl(text)) {
        for (const cams::LoadedCam& cam : cams::parseQcl(text).value_or(std::vector<cams::LoadedCam>())) {
            tryCamTable(cam.design);
        }
    } else if (const Result<cams::CamSheet> sheet = cams::parseCamCsv(text)) {
        tryCamTable({.table = sheet->table});
    }
    std::ignore = cams::pasteCells({.decimals = 2}, text, 1, camming::Column::G);
    std::ignore = cams::parseTypedTable(text);
}

void feedJson(std::string_view bytes) {
    const std::string path = scratchFile("document.json", bytes);
    const std::string format = jsonFormatOf(path);
    if (format == Project::kFormat) {
        std::ignore = loadAndSave(path, loadProject, saveProject);
        std::ignore = RecoveryFile(path).read();
    } else if (format == ParameterSet::kFormat) {
        std::ignore = loadAndSave(path, loadParameterSet, saveParameterSet).map(tryParameterSet);
    } else if (format == cams::kCamFormat) {
        if (const Result<cams::CamDesign> design = loadAndSave(path, cams::readCamJson, cams::writeCamJson)) {
            std::ignore = cams::reviewOf(*design);
            std::ignore = cams::makePointTable(*design, cams::pointSettingsOf(*design));
        }
    } else if (format.empty()) {
        tryChannelSet(bytes);
    } else {
        const std::vector<RecordRef> records = listRecords(scratchPath(""));
        require(records.size() == 1, "a restore's record is listed, damaged or not");
        std::ignore = stateOf(*records.front());
    }
}

}  // namespace servodesk::fuzz
