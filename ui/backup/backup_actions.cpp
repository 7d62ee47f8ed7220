#include "ui/backup/backup_actions.h"

#include <QFileInfo>

#include "app/backup/compare.h"
#include "app/backup/reference_move.h"
#include "app/backup/restore_guard.h"
#include "app/backup/restore_words.h"
#include "app/project/machine.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "ui/backup/backup_dialog.h"
#include "ui/backup/backup_parts.h"
#include "ui/backup/compare_dialog.h"
#include "ui/backup/progress_dialog.h"
#include "ui/backup/replace/replace_dialog.h"
#include "ui/backup/restore_dialogs.h"
#include "ui/device_task.h"
#include "ui/qt_text.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

struct BackupTexts {
    Q_DECLARE_TR_FUNCTIONS(BackupTexts)
};

void reportPartialFile(QWidget* parent, const Device& device, const ParameterSet& set, const QString& path) {
    std::vector<QStringList> rows;
    for (const std::string& name : missingNamesOf(device.dictionary(), set)) {
        rows.push_back({qt(labelOf(device.dictionary(), name)), qt(set.missing.at(name))});
    }
    const QString headline =
        BackupTexts::tr(
            "The file is partial: it holds %1 settings and lacks the %2 below, so it cannot "
            "restore this drive completely.")
            .arg(set.values.size())
            .arg(set.missing.size());
    auto* report = new ReportDialog(parent, BackupTexts::tr("Save parameters"), headline, Look::Warning);
    report->addTable({BackupTexts::tr("Missing setting"), BackupTexts::tr("Reason")}, rows);
    report->addRemark(BackupTexts::tr("Saved as %1").arg(path));
    report->present();
}

void saveAndReport(QWidget* parent, Device& device, const ParameterSet& set, const std::string& path,
                   const ParameterSetHandler& done) {
    if (const Result<> saved = saveParameterSet(path, set); !saved) {
        showError(parent, BackupTexts::tr("The parameters were not saved"), qt(saved.error().message));
        return;
    }
    if (set.isPartial()) {
        reportPartialFile(parent, device, set, qt(path));
    } else {
        const QString text =
            BackupTexts::tr("Saved all %1 settings to %2").arg(set.values.size()).arg(qt(path));
        device.notice.notify(Severity::Information, text.toStdString());
    }
    if (done) {
        done(set);
    }
}

ParameterSetHandler noteSavedIn(MachineAxis& axis) {
    return [&axis](const ParameterSet& set) {
        axis.compareWith(BackupTexts::tr("the one last saved").toStdString(), set);
        axis.noteValuesSaved();
    };
}

void askForBackupPath(QWidget* parent, const Device& device, const std::string& name, PathHandler chosen) {
    askSaveFile(parent, BackupTexts::tr("Save parameters"), parameterFileFilter(),
                suggestedBackupName(name.empty() ? device.dictionary().family() : name), std::move(chosen));
}

/// `heading` has the names, and the move to make if there is one.
Task<Result<ParameterSet>> takeBackup(Device& device, ParameterSet heading, Progress progress) {
    if (heading.referenceMove) {
        progress.begin(Text::tr("Making the reference move"));
        CO_TRY_VALUE(move, recordReferenceMove(device, *heading.referenceMove, progress.cancellation));
        heading.referenceMove = move;
    }
    progress.begin(Text::tr("Reading the settings"));
    Result<ParameterSet> set = co_await backUpWithHistory(device, progress);
    if (set) {
        set->machine = heading.machine;
        set->axis = heading.axis;
        set->referenceMove = heading.referenceMove;
    }
    co_return set;
}

void backUpTo(QWidget* parent, MachineAxis& axis, const ParameterSet& heading, const std::string& path) {
    const auto start = [&](Progress progress) {
        return takeBackup(*axis.device(), heading, std::move(progress));
    };
    runWithProgress(parent, *axis.device(), BackupTexts::tr("Backing up"), start,
                    [parent, &axis, path](const Result<ParameterSet>& set) {
                        if (set) {
                            saveAndReport(parent, *axis.device(), *set, path, noteSavedIn(axis));
                        } else if (set.error().cause != Cause::Cancelled) {
                            showError(parent, BackupTexts::tr("No backup was saved"),
                                      qt(set.error().message));
                        }
                    });
}

}  // namespace

void readParameters(QWidget* parent, Device& device, ParameterSetHandler done) {
    const auto start = [&](Progress progress) { return backUp(device, std::move(progress)); };
    const auto deliver = [parent, done = std::move(done)](const Result<ParameterSet>& set) {
        if (set) {
            done(*set);
        } else if (set.error().cause != Cause::Cancelled) {
            showError(parent, BackupTexts::tr("The settings could not be read"), qt(set.error().message));
        }
    };
    runWithProgress(parent, device, BackupTexts::tr("Reading the settings"), start, deliver);
}

void saveParametersToFile(QWidget* parent, Device& device, ParameterSetHandler done) {
    askForBackupPath(parent, device, {}, [parent, &device, done = std::move(done)](const std::string& path) {
        readParameters(parent, device, [parent, &device, path, done](const ParameterSet& set) {
            saveAndReport(parent, device, device.restoreGuard().withoutMark(set), path, done);
        });
    });
}

void loadParametersFromFile(QWidget* parent, Device& device, ParameterSetHandler done) {
    askForParameterFile(parent, BackupTexts::tr("Load parameters"),
                        [parent, &device, done = std::move(done)](const ParameterSet& set, const QString&) {
                            if (done) {
                                done(set);
                            }
                            offerRestore(parent, device, set);
                        });
}

void offerRestore(QWidget* parent, Device& device, ParameterSet set) {
    if (const Result<> suits = checkFamily(set, device); !suits) {
        showError(parent, BackupTexts::tr("The file cannot be used"), qt(suits.error().message));
        return;
    }
    readParameters(parent, device, [parent, &device, set = std::move(set)](const ParameterSet& present) {
        showDialog(
            new RestoreOffer(parent, device, present, set, [parent, &device, set](bool releaseHeldBack) {
                restoreAndReport(parent, device, set, {.releaseHeldBack = releaseHeldBack});
            }));
    });
}

void backUpDrive(QWidget* parent, const Machine& machine, MachineAxis& axis) {
    if (axis.isOffline()) {
        saveParametersToFile(parent, *axis.device(), noteSavedIn(axis));
        return;
    }
    const std::string project = QFileInfo(qt(machine.path())).completeBaseName().toStdString();
    showDialog(new BackupDialog(parent, *axis.device(), {.machine = project, .axis = axis.name()},
                                [parent, &axis](const ParameterSet& heading) {
                                    askForBackupPath(parent, *axis.device(), heading.axis,
                                                     [parent, &axis, heading](const std::string& path) {
                                                         backUpTo(parent, axis, heading, path);
                                                     });
                                }));
}

void compareSettings(QWidget* parent, Machine& machine) {
    auto* dialog = new CompareDialog(parent, machine.current());
    showDialog(dialog);
    dialog->begin();
}

void replaceDrive(QWidget* parent, Machine& machine) {
    showDialog(new ReplaceDialog(parent, machine));
}

}  // namespace servodesk::ui
