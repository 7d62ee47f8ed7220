#pragma once

#include <QObject>

#include "app/scope/math/math_definition.h"
#include "protocols/base/signal.h"
#include "ui/scope/plot_content.h"

namespace servodesk::ui {

/// The user's math channels, added to whatever the plot shows. Long work runs on another thread.
class MathChannels : public QObject {
public:
    explicit MathChannels(QObject* parent = nullptr);
    ~MathChannels() override;

    /// The user's own, and while a capture is shown that brings its own, those in place of their namesakes.
    MathDefinitions definitions() const;
    void setDefinitions(MathDefinitions definitions);
    const MathDefinitions& ownDefinitions() const { return own_; }
    /// For a channel set: those that the shown capture brings stay.
    void setOwnDefinitions(MathDefinitions definitions);

    /// Replaces the measured capture and overlays by copies with the math channels, as far as those are
    /// calculated. Call it again when they have grown.
    void applyTo(PlotContent& content);
    /// Of the capture, not of the overlays.
    bool isCalculating() const;
    /// A line for each definition that gives no channel in this capture.
    QStringList problems() const;

    /// Opens the dialog. Formulas are checked against `planned`, or else against the shown capture.
    void edit(QWidget* parent, const std::optional<Capture>& planned = {});

    /// applyTo() would give something new.
    Signal<> changed;

private:
    struct Follower;

    std::shared_ptr<const Capture> follow(std::shared_ptr<Follower>& follower,
                                          const std::shared_ptr<const Capture>& capture);

    MathDefinitions own_;
    MathDefinitions brought_;
    std::shared_ptr<const Capture> measured_;
    std::shared_ptr<Follower> main_;
    std::map<const Capture*, std::shared_ptr<Follower>> overlays_;
};

}  // namespace servodesk::ui
