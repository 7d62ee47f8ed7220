#include "ui/cams/cam_actions.h"

#include <QDir>
#include <QFileInfo>
#include <QLineEdit>
#include <QRegularExpression>

#include "app/cams/files/cam_files.h"
#include "app/cams/files/cam_json.h"
#include "protocols/base/text.h"
#include "ui/cams/cam_settings_dialog.h"
#include "ui/cams/gear/gear_editor.h"
#include "ui/cams/sheet/cam_sheet.h"
#include "ui/cams/wizards/wizard_dialog.h"
#include "ui/qt_text.h"
#include "ui/shell/actions.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

/// A new cam is most likely for the same machine.
cams::CamDesign blankLike(cams::CamDesign design) {
    design.name.clear();
    design.notes.clear();
    design.table = {};
    design.gear.reset();
    return design;
}

cams::CamDesign gearCamLike(const cams::CamDesign& model) {
    using cams::GearLaw;
    cams::CamDesign design = blankLike(model);
    design.gear = {.segments = {{GearLaw::Polynomial5, 400, 100},
                                {GearLaw::Dwell, 100},
                                {GearLaw::Polynomial5, 400, -100},
                                {GearLaw::Dwell, 100}}};
    return design;
}

}  // namespace

CamActions::CamActions(CamDocument& document, Machine& machine, CamsHost host, QWidget* workspace)
    : QObject(workspace),
      newTable(make({"newCamTable", tr("Blank &table of sectors"), "table"},
                    [this] { addNew(blankLike(document_.design())); })),
      newGear(make({"newGearCam", tr("&Segments for a GEAR point table"), "motion"},
                   [this] { addNew(gearCamLike(document_.design())); })),
      openFile(make({"openCam", tr("&Open…"), "open"}, [this] { askToOpen(); })),
      save(make({"saveCam", tr("&Save"), "save", QKeySequence::Save},
                [this] {
                    const OpenCam cam = document_.cam();
                    if (!cam.path.empty()) {
                        saveTo(cam.path);
                    }
                    if (cam.isInProject) {
                        host_.saveProject();
                    } else if (cam.path.empty()) {
                        askToSaveAs();
                    }
                })),
      saveAs(make({"saveCamAs", tr("Save &as…")}, [this] { askToSaveAs(); })),
      keepInProject(make({"keepCamInProject", tr("&Keep in the project")},
                         [this] { document_.setInProject(!document_.cam().isInProject); })),
      close(make({"closeCam", tr("&Close the cam"), "close"}, [this] { askToClose(); })),
      exportCsv(make({"exportCamCsv", tr("Table as &CSV…")},
                     [this] { askToExport(tr("Export the table"), tr("Table"), "csv"); })),
      exportQcl(make({"exportCamQcl", tr("&QCL assignments…")},
                     [this] { askToExport(tr("Export QCL assignments"), tr("QCL"), "qcl"); })),
      exportPoints(make({"exportCamPoints", tr("&Point table for TG Motion…")},
                        [this, &machine] { showPointTableDialog(workspace_, document_, machine); })),
      exportSheet(make({"exportCamSheet", tr("PDF &sheet…")},
                       [this] { askToExport(tr("Export the sheet"), tr("Sheet"), "pdf"); })),
      settings(make({"camSettings", tr("Name and units…"), "scales"},
                    [this] { showCamSettings(document_, workspace_); })),
      undo(make({"undoCam", tr("Undo"), "undo", QKeySequence::Undo}, [this] { document_.undo(); })),
      redo(make({"redoCam", tr("Redo"), "redo"}, [this] { document_.redo(); })),
      document_(document),
      host_(std::move(host)),
      workspace_(workspace),
      changed_(document.changed.connect([this] { refresh(); })) {
    for (const cams::Wizard& wizard : cams::allWizards()) {
        const std::string name = "wizard_" + wizard.key;
        wizards << make({name.c_str(), qt(wizard.label) + u'…'}, [this, kind = wizard.kind] {
            showCamWizard(kind, workspace_, blankLike(document_.design()),
                          [this](cams::CamDesign design) { addNew(std::move(design)); });
        });
        wizards.back()->setStatusTip(qt(wizard.description));
    }
    keepInProject->setCheckable(true);
    redo->setShortcuts({QKeySequence(tr("Ctrl+Y")), QKeySequence(tr("Ctrl+Shift+Z"))});
    // Their keys work while the workspace is on show.
    workspace->addActions({save, undo, redo});
    refresh();
}

QAction* CamActions::make(const ActionSpec& spec, const std::function<void()>& run) {
    return makeAction(this, spec, [this, run] {
        // What is typed but not yet entered counts, as it does on a click elsewhere.
        if (auto* entry = qobject_cast<QLineEdit*>(workspace_->focusWidget())) {
            entry->clearFocus();
        }
        run();
    });
}

void CamActions::refresh() {
    if (document_.isPreviewing()) {
        return;
    }
    const OpenCam& cam = document_.cam();
    undo->setIconText(cam.past.empty() ? tr("Undo") : tr("Undo: %1").arg(cam.past.back().label));
    redo->setIconText(cam.future.empty() ? tr("Redo") : tr("Redo: %1").arg(cam.future.back().label));
    setObstacle(undo, cam.past.empty() ? tr("There is nothing to undo.") : QString());
    setObstacle(redo, cam.future.empty() ? tr("There is nothing to redo.") : QString());
    keepInProject->setChecked(cam.isInProject);
    const QString whyBlank = cam.isBlank() ? tr("The table is blank.") : QString();
    const QString whyNoSectors =
        cam.design.gear ? tr("A design for GEAR has no CAMMING4 sectors.") : whyBlank;
    setObstacle(exportCsv, whyNoSectors);
    setObstacle(exportQcl, whyNoSectors);
    setObstacle(exportPoints, whyBlank);
    setObstacle(exportSheet, whyBlank);
}

void CamActions::addNew(cams::CamDesign design) {
    const std::string name = design.name;
    const auto isTaken = [&design](const OpenCam& cam) { return cam.design.name == design.name; };
    for (int number = 2; !name.empty() && std::ranges::any_of(document_.cams(), isTaken); ++number) {
        design.name = name + " " + std::to_string(number);
    }
    document_.add({std::move(design)});
}

Result<> CamActions::open(const std::string& path) {
    const std::string absolute = QFileInfo(qt(path)).absoluteFilePath().toStdString();
    return cams::loadCams(path).map([&](const std::vector<cams::LoadedCam>& all) {
        std::vector<std::string> remarks;
        for (const cams::LoadedCam& loaded : all) {
            const OpenCam cam{loaded.design, loaded.design, loaded.isOwnFile ? absolute : std::string()};
            const auto same = std::ranges::find_if(document_.cams(), [&cam](const OpenCam& open) {
                return open.path == cam.path && open.design == cam.design;
            });
            same == document_.cams().end()
                ? document_.add(cam)
                : document_.show(static_cast<std::size_t>(same - document_.cams().begin()));
            remarks.insert(remarks.end(), loaded.remarks.begin(), loaded.remarks.end());
        }
        if (!remarks.empty()) {
            showInformation(workspace_, tr("The cam has been read"), qt(join(remarks, "\n\n")));
        }
    });
}

void CamActions::askToOpen() {
    const QString filter = tr("Cams (*.%1 *.csv *.qcl *.mod *.txt);;All files (*)").arg(cams::kCamExtension);
    askOpenFile(workspace_, tr("Open a cam, a table or QCL"), filter, [this](const std::string& path) {
        if (const Result<> opened = open(path)) {
            host_.noteRecentFile(path);
        } else {
            showError(workspace_, tr("It cannot be opened"), reasonOf(opened));
        }
    });
}

QString CamActions::suggestedName(const QString& extension) const {
    static const QRegularExpression kNotInNames(R"([\\/:*?"<>|])");
    const QFileInfo own(qt(document_.cam().path));
    return (document_.cam().path.empty() ? titleOf(document_.design()).replace(kNotInNames, "-")
                                         : own.dir().filePath(own.completeBaseName())) +
           u'.' + extension;
}

void CamActions::askToSaveAs() {
    askSaveFile(workspace_, tr("Save the cam"), tr("Cams (*.%1)").arg(cams::kCamExtension),
                suggestedName(cams::kCamExtension), [this](const std::string& path) {
                    // Any other kind of file would lose the units and limits, so the cam stays unsaved.
                    const QString extension = QFileInfo(qt(path)).suffix().toLower();
                    QStringList{"csv", "qcl", "mod", "txt", "pdf"}.contains(extension)
                        ? exportTo(path, extension)
                        : saveTo(path);
                });
}

void CamActions::saveTo(const std::string& path) {
    cams::CamDesign design = document_.cam().design;
    design.name = design.name.empty() ? QFileInfo(qt(path)).completeBaseName().toStdString() : design.name;
    if (const Result<> saved = cams::writeCamJson(path, design); !saved) {
        showError(workspace_, tr("The cam was not saved"), reasonOf(saved));
        return;
    }
    document_.edit(tr("Name the cam"), std::move(design));
    document_.noteSaved(path);
    host_.noteRecentFile(path);
}

void CamActions::askToExport(const QString& title, const QString& kind, const QString& extension) {
    askSaveFile(workspace_, title, QString("%1 (*.%2)").arg(kind, extension), suggestedName(extension),
                [this, extension](const std::string& path) { exportTo(path, extension); });
}

void CamActions::exportTo(const std::string& path, const QString& extension) {
    const Result<> saved = extension == "pdf"
                               ? camSheetOf(document_.design(), document_.review(), view()).savePdf(path)
                               : cams::saveCam(path, document_.design());
    if (!saved) {
        showError(workspace_, tr("The cam was not exported"), reasonOf(saved));
        return;
    }
    const QString text = document_.review().hasErrors()
                             ? tr("Exported %1. The cam has errors, and cannot be started.")
                             : tr("Exported %1.");
    host_.announce(text.arg(QDir::toNativeSeparators(qt(path))));
}

void CamActions::askToClose() {
    const auto closeNow = [this] {
        document_.close(document_.shownIndex());
        if (document_.cams().size() == 1 && document_.cam().isBlank()) {
            host_.lastCamClosed();
        }
    };
    const QString title = titleOf(document_.design());
    if (document_.cam().isInProject) {
        askConfirmation(workspace_, tr("Remove the cam from the project?"),
                        tr("\"%1\" is kept in the project, and leaves it when it is closed.").arg(title),
                        tr("Remove"), closeNow);
    } else if (document_.cam().isUnsaved()) {
        askConfirmation(workspace_, tr("There is unsaved work"), unsavedSentence(document_.cam()),
                        tr("Close anyway"), closeNow);
    } else {
        closeNow();
    }
}

}  // namespace servodesk::ui
