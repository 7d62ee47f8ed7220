// Which capture the oscilloscope shows, and what enters or leaves it as a file.
#include <QClipboard>
#include <QDateTime>
#include <QFileInfo>
#include <QGuiApplication>
#include <QPlainTextEdit>

#include "app/scope/capture_csv.h"
#include "app/scope/csv/csv_import.h"
#include "app/scope/session/flight_recorder.h"
#include "app/scope/session/sources.h"
#include "protocols/base/text.h"
#include "ui/qt_text.h"
#include "ui/scope/analysis/math_channels.h"
#include "ui/scope/analysis/saved_spectrum.h"
#include "ui/scope/panel/capture_library.h"
#include "ui/scope/panel/channel_choice.h"
#include "ui/scope/panel/file_jobs.h"
#include "ui/scope/scope_panel.h"
#include "ui/scope/scope_view.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

using LoadedCapture = Result<std::shared_ptr<const Capture>>;

/// More would stall the program that it is pasted into.
constexpr std::size_t kMostCopiedSamples = 2'000'000;

QString fileNameOf(const std::string& path) {
    return QFileInfo(qt(path)).fileName();
}

LoadedCapture sharedUnlessCancelled(Result<Capture> read, const SaveProgress& goesOn) {
    if (!goesOn(1)) {
        return fail(Cause::Cancelled, {});
    }
    return std::move(read).map(
        [](Capture whole) { return std::make_shared<const Capture>(std::move(whole)); });
}

}  // namespace

void ScopePanel::showCaptureFile(const std::string& path) {
    openFile(path, false);
}

void ScopePanel::openFile(const std::string& path, bool asOverlay) {
    const auto load = [path](const SaveProgress& goesOn) {
        return sharedUnlessCancelled(loadCapture(path), goesOn);
    };
    const int serial = asOverlay ? 0 : ++latestLoad_;
    jobs_->run(tr("Opening %1…").arg(fileNameOf(path)), load,
               [this, path, serial](const LoadedCapture& loaded) {
                   if (!loaded) {
                       if (loaded.error().cause != Cause::Cancelled) {
                           openAsSpectrum(path, reasonOf(loaded));
                       }
                       updatePanes();
                       return;
                   }
                   const CaptureEntry entry =
                       library_->holdFile({.capture = *loaded, .path = path, .name = fileNameOf(path)});
                   if (serial == 0 && measured_) {
                       overlayEntry(entry, true);
                   } else if (serial == 0 || serial == latestLoad_) {
                       showEntry(entry);
                   } else {
                       updateChannels();
                   }
               });
}

void ScopePanel::openAsSpectrum(const std::string& path, const QString& whyNoCapture) {
    runInBackground(
        this, [path] { return loadSpectrum(path); },
        [this, path, whyNoCapture](const std::optional<Result<Chart>>& spectrum) {
            if (!spectrum) {
                showError(this, tr("The capture was not opened"), whyNoCapture);
            } else if (!*spectrum) {
                showError(this, tr("%1 was not opened").arg(fileNameOf(path)), reasonOf(*spectrum));
            } else {
                showSavedSpectrum(this, fileNameOf(path), **spectrum);
            }
        });
}

void ScopePanel::showFlightRecord(const FlightRecord& record) {
    wantsShowing.notify();
    showEntry({.capture = record.capture, .path = record.path, .isFault = true});
}

void ScopePanel::showEntry(const CaptureEntry& entry) {
    if (!entry.capture) {
        openFile(entry.path, false);
    } else if (entry.capture == session().capture()) {
        showLatest();
    } else {
        library_->view(library_->hold(entry).capture);
        unchecked_.clear();
        fileNews_.clear();
        updateChannels();
        // Damage in a file shows when its samples are first drawn.
        QTimer::singleShot(std::chrono::milliseconds(250), this, &ScopePanel::updateMessage);
    }
}

void ScopePanel::showLatest() {
    if (!isLive()) {
        unchecked_.clear();
    }
    library_->view(nullptr);
    for (const SignalRef& signal : session().setup().channels) {
        unchecked_.erase(signal.name);
        unchecked_.erase(signal.source + "/" + signal.name);
    }
    fileNews_.clear();
    refresh();
    updateChannels();
}

void ScopePanel::overlayEntry(const CaptureEntry& entry, bool isOverlay) {
    if (isOverlay && library_->overlays(nullptr).size() >= CaptureLibrary::kMostOverlays) {
        report(fail(Cause::Refused,
                    Text::tr("The plot takes %1 overlays at most.").arg(CaptureLibrary::kMostOverlays)));
    } else if (entry.capture) {
        library_->hold(entry).isOverlay = isOverlay;
        report({});
    } else {
        openFile(entry.path, true);
    }
    updatePanes();
}

void ScopePanel::discardEntry(const CaptureEntry& entry) {
    const auto discard = [this, doomed = entry.capture] {
        const bool wasShown = doomed == measured_;
        library_->discard(doomed);
        if (wasShown) {
            unchecked_.clear();
        }
        refresh();
        updateChannels();
    };
    if (entry.isUnsaved) {
        askConfirmation(this, tr("Remove a capture that is not saved?"), entry.title(), tr("Remove"),
                        discard);
    } else {
        discard();
    }
}

std::string ScopePanel::shownNotes() const {
    const CaptureEntry* held = library_->find(measured_);
    return held != nullptr && held->notes ? *held->notes : measured_ ? measured_->notes : std::string();
}

void ScopePanel::editNotes() {
    if (!measured_) {
        return;
    }
    const std::string notes = notes_->toPlainText().toStdString();
    const bool isLatest = measured_ == session().capture();
    if (isLatest) {
        session().setNotes(notes);
    }
    CaptureEntry& entry = library_->hold({.capture = measured_});
    entry.notes = notes;
    entry.isUnsaved = !isLatest || session().recordingPath().empty();
    // The next trigger would take the capture away in the middle of a sentence.
    if (isLatest && session().isRunning() && session().frame() &&
        session().setup().mode != ScopeMode::Single) {
        library_->view(measured_);
    }
    updateChannels();
}

std::shared_ptr<const Capture> ScopePanel::captureToWrite(std::optional<TimeRange> fromOrigin) const {
    Capture snapshot = *capture();
    snapshot.notes = shownNotes();
    snapshot.settings = measured_->settings;
    if (fromOrigin) {
        for (std::size_t index = 0; index < snapshot.channels.size(); ++index) {
            snapshot.channels[index].trace =
                wholeSweepsOf(*capture(), index, fromOrigin->shifted(snapshot.origin));
        }
    }
    return std::make_shared<const Capture>(std::move(snapshot));
}

QString ScopePanel::suggestedName() const {
    const CaptureEntry* held = library_->find(measured_);
    if (held != nullptr && !held->path.empty()) {
        // An export must not offer to replace the table that it came from.
        const QFileInfo file(qt(held->path));
        return file.completeBaseName() + (file.suffix().toLower() == "sdcap" ? "" : "-copy");
    }
    const QDateTime created = QDateTime::fromString(qt(measured_->created), Qt::ISODate).toLocalTime();
    return "capture-" +
           (created.isValid() ? created : QDateTime::currentDateTime()).toString("yyyyMMdd-HHmmss");
}

void ScopePanel::finishWriting(const std::string& path, const Result<>& written) {
    fileNews_ = written ? tr("Saved %1").arg(fileNameOf(path)) : QString();
    updateChannels();
    if (!written && written.error().cause != Cause::Cancelled) {
        showError(this, tr("%1 was not saved").arg(fileNameOf(path)), reasonOf(written));
    }
}

bool ScopePanel::isWaitingForMath() {
    if (math_->isCalculating()) {
        showInformation(this, tr("The math channels are not ready"),
                        tr("Try again when they have been calculated."));
    }
    return math_->isCalculating();
}

void ScopePanel::askToSave() {
    if (isWaitingForMath()) {
        return;
    }
    const auto save = [this, shown = measured_, whenAsked = captureToWrite()](const std::string& path) {
        // The capture may have grown, or may have given way to the next, while the dialog was open.
        const std::shared_ptr<const Capture> snapshot =
            shown == measured_ && !math_->isCalculating() ? captureToWrite() : whenAsked;
        const auto write = [path, snapshot](const SaveProgress& goesOn) {
            return saveCapture(path, *snapshot, goesOn);
        };
        // A table drops the units, the notes and the drives' parameters.
        const bool isWhole = !namesCsvFile(path) && (shown != session().capture() || !session().isGrowing());
        jobs_->run(tr("Saving %1…").arg(fileNameOf(path)), write,
                   [this, path, shown, snapshot, isWhole](const Result<>& saved) {
                       const CaptureEntry* held = library_->find(shown);
                       const std::string& inFile = snapshot->notes;
                       if (saved && isWhole && (held == nullptr || held->notes.value_or(inFile) == inFile)) {
                           library_->noteSaved(shown, path);
                       }
                       finishWriting(path, saved);
                   });
    };
    const CaptureEntry* held = library_->find(measured_);
    // The flight recorder deletes its oldest files, so its folder is no place to suggest.
    const std::string& faults = session().flightRecorder().folder();
    const bool hasOwnFile = held != nullptr && lowered(held->path).ends_with(".sdcap") &&
                            held->path != session().recordingPath() &&
                            (faults.empty() || !held->path.starts_with(faults));
    askSaveFile(this, tr("Save the capture"), tr("Capture (*.sdcap);;CSV table (*.csv)"),
                hasOwnFile ? qt(held->path) : suggestedName(), save);
}

void ScopePanel::exportTable(bool isBetweenCursors) {
    if (isWaitingForMath()) {
        return;
    }
    const auto snapshot = captureToWrite(isBetweenCursors ? view_->cursors().between() : std::nullopt);
    askSaveFile(this, tr("Export the samples"), tr("CSV table (*.csv)"), suggestedName(),
                [this, snapshot](const std::string& path) {
                    const auto write = [path, snapshot](const SaveProgress& goesOn) {
                        return saveCaptureAsCsv(path, *snapshot, {.hasUnitsRow = true}, goesOn);
                    };
                    jobs_->run(tr("Exporting %1…").arg(fileNameOf(path)), write,
                               [this, path](const Result<>& written) { finishWriting(path, written); });
                });
}

void ScopePanel::exportPicture(const QString& filter) {
    askSaveFile(this, tr("Export the picture"), filter, suggestedName(),
                [this, picture = view_->picture()](const std::string& path) {
                    const auto write = [path, picture](const SaveProgress&) {
                        return savePicture(path, picture);
                    };
                    jobs_->run(tr("Exporting %1…").arg(fileNameOf(path)), write,
                               [this, path](const Result<>& written) { finishWriting(path, written); });
                });
}

void ScopePanel::copyPicture() {
    const auto draw = [picture = view_->picture()](const SaveProgress& goesOn) {
        const QImage image = imageOf(picture);
        return goesOn(1) ? image : QImage();
    };
    jobs_->run(tr("Copying…"), draw, [this](const QImage& image) {
        if (!image.isNull()) {
            QGuiApplication::clipboard()->setImage(image);
            fileNews_ = tr("Copied the picture");
            updateStatus();
        }
    });
}

void ScopePanel::copyTable() {
    if (isWaitingForMath()) {
        return;
    }
    const auto snapshot = captureToWrite(view_->cursors().between().value_or(view_->visibleRange()));
    if (const std::size_t count = sampleCountOf(*snapshot); count > kMostCopiedSamples) {
        report(fail(Cause::Refused, Text::tr("The clipboard takes %1 samples at most, and these are %2. Zoom "
                                             "in, set the cursors, or export them as CSV.")
                                        .arg(kMostCopiedSamples, count)));
        return;
    }
    const auto spell = [snapshot](const SaveProgress& goesOn) {
        const QString text = qt(captureToCsv(*snapshot, {.hasUnitsRow = true, .separator = '\t'}));
        return goesOn(1) ? text : QString();
    };
    jobs_->run(tr("Copying…"), spell, [this](const QString& text) {
        if (!text.isEmpty()) {
            QGuiApplication::clipboard()->setText(text);
            fileNews_ = tr("Copied the table");
            report({});
        }
    });
}

void ScopePanel::pasteTable() {
    const auto read = [pasted = QGuiApplication::clipboard()->text()](const SaveProgress& goesOn) {
        const std::string text = QString(pasted).replace("\r\n", "\n").replace(u'\r', u'\n').toStdString();
        return sharedUnlessCancelled(captureFromCsv(text), goesOn);
    };
    jobs_->run(tr("Reading the clipboard…"), read, [this](const LoadedCapture& loaded) {
        if (loaded) {
            showEntry({.capture = *loaded, .name = tr("Clipboard")});
        } else if (loaded.error().cause != Cause::Cancelled) {
            showError(this, tr("The clipboard holds no table of samples"), reasonOf(loaded));
        }
    });
}

std::vector<std::string> ScopePanel::unsavedWork() const {
    constexpr std::size_t kMostNamed = 3;
    std::vector<std::string> sentences;
    if (!session().recordingPath().empty()) {
        sentences.push_back(
            Text::tr("The oscilloscope is still recording to %1.").arg(session().recordingPath()));
    }
    const std::vector<QString> titles = library_->unsavedTitles();
    for (std::size_t index = 0; index < std::min(titles.size(), kMostNamed); ++index) {
        sentences.push_back(Text::tr("The capture \"%1\" is not saved.").arg(titles[index].toStdString()));
    }
    if (titles.size() > kMostNamed) {
        sentences.push_back(
            Text::tr("Further captures that are not saved: %1.").arg(titles.size() - kMostNamed));
    }
    return sentences;
}

void ScopePanel::giveUpUnsavedWork() {
    session().stop();
    library_->giveUpUnsaved();
}

}  // namespace servodesk::ui
