#include "ui/backup/backup_actions.h"

#include <QDate>

#include "ui/backup/progress_dialog.h"
#include "ui/backup/restore_dialogs.h"
#include "ui/device_task.h"
#include "ui/qt_text.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

struct BackupTexts {
    Q_DECLARE_TR_FUNCTIONS(BackupTexts)
};

QString parameterFileFilter() {
    return BackupTexts::tr("Parameter files (*.%1)").arg(ParameterSet::kExtension);
}

/// Runs what `start` makes under a progress dialog, which is closed by the time `done` has the result.
template <class Start, class Callback>
void runWithProgress(QWidget* parent, Device& device, const QString& title, Start start, Callback done) {
    const QPointer<ProgressDialog> dialog = new ProgressDialog(parent, title);
    showDialog(dialog);
    runTask(parent, device, start(dialog->progress()), [dialog, done = std::move(done)](const auto& result) {
        if (dialog) {
            dialog->accept();
        }
        done(result);
    });
}

void reportPartialFile(QWidget* parent, const Device& device, const ParameterSet& set, const QString& path) {
    std::vector<QStringList> rows;
    for (const ParameterRef& parameter : device.dictionary().parameters()) {
        if (const auto missing = set.missing.find(parameter->name); missing != set.missing.end()) {
            rows.push_back({qt(parameter->fullLabel()), qt(missing->second)});
        }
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

void restoreAndReport(QWidget* parent, Device& device, const ParameterSet& set, bool releaseHeldBack) {
    const auto start = [&](Progress progress) {
        return restore(device, set, {.releaseHeldBack = releaseHeldBack, .progress = std::move(progress)});
    };
    const auto report = [parent, &device](const Result<RestoreReport>& result) {
        if (result) {
            (new RestoreOutcome(parent, *result, device.state() == Device::State::Offline))->present();
        } else {
            showError(parent, BackupTexts::tr("Nothing was written"), qt(result.error().message));
        }
    };
    runWithProgress(parent, device, BackupTexts::tr("Writing the settings"), start, report);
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
    const QString suggestion = qt(device.dictionary().family()) + u'-' +
                               QDate::currentDate().toString(Qt::ISODate) + u'.' + ParameterSet::kExtension;
    askSaveFile(parent, BackupTexts::tr("Save parameters"), parameterFileFilter(), suggestion,
                [parent, &device, done = std::move(done)](const std::string& path) {
                    readParameters(parent, device, [parent, &device, path, done](const ParameterSet& set) {
                        saveAndReport(parent, device, set, path, done);
                    });
                });
}

void loadParametersFromFile(QWidget* parent, Device& device, ParameterSetHandler done) {
    askOpenFile(parent, BackupTexts::tr("Load parameters"), parameterFileFilter(),
                [parent, &device, done = std::move(done)](const std::string& path) {
                    const Result<ParameterSet> set = loadParameterSet(path);
                    if (!set) {
                        showError(parent, BackupTexts::tr("The file cannot be used"),
                                  qt(set.error().message));
                        return;
                    }
                    if (done) {
                        done(*set);
                    }
                    offerRestore(parent, device, *set);
                });
}

void offerRestore(QWidget* parent, Device& device, ParameterSet set) {
    readParameters(parent, device, [parent, &device, set = std::move(set)](const ParameterSet& present) {
        showDialog(
            new RestoreOffer(parent, device, present, set, [parent, &device, set](bool releaseHeldBack) {
                restoreAndReport(parent, device, set, releaseHeldBack);
            }));
    });
}

// SCAFFOLD
void backUpDrive(QWidget* /*parent*/, Machine& /*machine*/) {}
void compareSettings(QWidget* /*parent*/, Machine& /*machine*/) {}
void replaceDrive(QWidget* /*parent*/, Machine& /*machine*/) {}

}  // namespace servodesk::ui
