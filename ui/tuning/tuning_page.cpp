#include "ui/tuning/tuning_page.h"

#include "ui/qt_text.h"

namespace servodesk::ui {

TuningPage::TuningPage(TuningHost& host) : host_(host) {}

void TuningPage::follow(bool hasNewHistory) {
    if (hasNewHistory) {
        refreshHistory();
    }
    refresh();
    for (const RunButton& each : runButtons_) {
        setObstacle(each.button, reasonOf(each.source().and_then([this](const tuner::Procedure& procedure) {
                        return tuner().plan(procedure);
                    })));
    }
}

std::optional<Result<tuner::Procedure>> TuningPage::offered() const {
    for (const RunButton& each : runButtons_) {
        if (each.button->isVisibleTo(this)) {
            return each.source();
        }
    }
    return std::nullopt;
}

QString TuningPage::whyGainsUnsettled() const {
    return tuner().running()         ? tr("A test is still running.")
           : tuner().hasTrialGains() ? tr("The last good gains are not back in the drive yet.")
                                     : QString();
}

QPushButton* TuningPage::makeRunButton(const ButtonSpec& spec, ProcedureSource source, ProcedureEnded ended) {
    QPushButton* button = makePushButton(spec, [this, source, ended = std::move(ended)] {
        if (const Result<tuner::Procedure> procedure = source()) {
            host_.run(*procedure, ended);
        } else {
            host_.report(fail(procedure.error()));
        }
    });
    runButtons_.push_back({button, std::move(source)});
    return button;
}

}  // namespace servodesk::ui
