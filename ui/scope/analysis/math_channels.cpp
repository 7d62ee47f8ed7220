#include "ui/scope/analysis/math_channels.h"

#include <atomic>

#include "app/scope/math/capture_mark.h"
#include "app/scope/math/math_evaluator.h"
#include "ui/qt_text.h"
#include "ui/scope/analysis/math_dialog.h"
#include "ui/scope/background.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {

/// Keeps up with one capture.
struct MathChannels::Follower {
    Follower(const MathDefinitions& wanted, const Capture& capture)
        : definitions(wanted),
          evaluator(std::make_shared<MathEvaluator>(wanted, capture)),
          mark(capture),
          results(evaluator->results()) {}
    ~Follower() { *cancelled = true; }
    Follower(const Follower&) = delete;
    Follower& operator=(const Follower&) = delete;

    MathDefinitions definitions;
    std::shared_ptr<MathEvaluator> evaluator;  ///< another thread's while it is busy
    CaptureMark mark;
    MathResults results;
    std::shared_ptr<const Capture> measured;
    std::shared_ptr<Capture> joined;  ///< changes in place, as a growing capture does
    bool isBusy = false;
    std::shared_ptr<std::atomic<bool>> cancelled = std::make_shared<std::atomic<bool>>(false);
};

MathChannels::MathChannels(QObject* parent) : QObject(parent) {}

MathChannels::~MathChannels() = default;

MathDefinitions MathChannels::definitions() const {
    MathDefinitions all = brought_;
    std::ranges::copy_if(own_, std::back_inserter(all), [this](const MathDefinition& own) {
        return std::ranges::count(brought_, own.name, &MathDefinition::name) == 0;
    });
    return all;
}

void MathChannels::setDefinitions(MathDefinitions definitions) {
    brought_.clear();
    setOwnDefinitions(std::move(definitions));
}

void MathChannels::setOwnDefinitions(MathDefinitions definitions) {
    own_ = std::move(definitions);
    changed.notify();
}

void MathChannels::applyTo(PlotContent& content) {
    if (content.capture != measured_) {
        measured_ = content.capture;
        brought_ = measured_ ? mathDefinitionsOf(*measured_) : MathDefinitions();
    }
    content.capture = follow(main_, content.capture);
    auto before = std::exchange(overlays_, {});
    const auto followOverlay = [&](std::shared_ptr<const Capture>& capture) {
        const auto entry = overlays_.try_emplace(capture.get(), std::move(before[capture.get()])).first;
        capture = follow(entry->second, capture);
    };
    followOverlay(content.overlay);
    for (PlotOverlay& overlay : content.overlays) {
        followOverlay(overlay.capture);
    }
}

std::shared_ptr<const Capture> MathChannels::follow(std::shared_ptr<Follower>& follower,
                                                    const std::shared_ptr<const Capture>& capture) {
    constexpr std::size_t kMostSamplesAtOnce = 40000;  // a few milliseconds
    const MathDefinitions wanted = definitions();
    const auto isMeasured = [](const Channel& channel) { return channel.formula.empty(); };
    if (!capture || (wanted.empty() && std::ranges::all_of(capture->channels, isMeasured))) {
        follower.reset();
        return capture;
    }
    const bool isNew = !follower || follower->measured != capture || follower->definitions != wanted ||
                       !follower->mark.isContinuedBy(*capture);
    if (isNew) {
        follower = std::make_shared<Follower>(wanted, *capture);
        follower->measured = capture;
        follower->joined = std::make_shared<Capture>();
    }
    if (!follower->isBusy && (isNew || follower->mark.samplesAddedIn(*capture) > 0)) {
        follower->mark = CaptureMark(*capture);
        follower->isBusy = follower->evaluator->backlog(*capture) > kMostSamplesAtOnce;
        const auto work = [evaluator = follower->evaluator, snapshot = *capture,
                           cancelled = follower->cancelled] {
            evaluator->update(snapshot, [cancelled] { return cancelled->load(); });
            return evaluator->results();
        };
        if (follower->isBusy) {
            runInBackground(this, work, [this, weak = std::weak_ptr(follower)](const MathResults& results) {
                if (const std::shared_ptr<Follower> waiting = weak.lock()) {
                    waiting->results = results;
                    waiting->isBusy = false;
                    changed.notify();
                }
            });
        } else {
            follower->results = work();
        }
    }
    *follower->joined = withMathChannels(*capture, follower->results.channels);
    return follower->joined;
}

bool MathChannels::isCalculating() const {
    return main_ && main_->isBusy;
}

QStringList MathChannels::problems() const {
    QStringList lines;
    for (std::size_t index = 0; main_ && index < main_->definitions.size(); ++index) {
        if (const std::string& problem = main_->results.problems[index]; !problem.empty()) {
            lines << qt(main_->definitions[index].name + ": " + problem);
        }
    }
    return lines;
}

void MathChannels::edit(QWidget* parent, const std::optional<Capture>& planned) {
    const auto take = [this, before = definitions()](const MathDefinitions& edited) {
        if (edited != before) {
            setDefinitions(edited);
        }
    };
    showDialog(
        new MathDialog(definitions(), planned.value_or(measured_ ? *measured_ : Capture()), take, parent));
}

}  // namespace servodesk::ui
