#pragma once

#include <QLabel>
#include <QTreeWidget>

#include <gmock/gmock.h>

#include "app/scope/session/scope_session.h"
#include "tests/support/paths.h"
#include "tests/ui/support/window_fixture.h"
#include "ui/scope/channel_list.h"
#include "ui/scope/scope_panel.h"
#include "ui/scope/scope_view.h"
#include "ui/shell/instrument_dock.h"

namespace servodesk::test {

/// The window, with the oscilloscope's gestures.
class ScopeWindow : public WindowTest {
protected:
    ui::ScopePanel& scope() { return window.instruments().scope(); }
    ScopeSession& session() { return scope().session(); }
    ui::ScopeView& view() { return find<ui::ScopeView>(window, "scopeView"); }
    ui::ChannelList& channels() { return find<ui::ChannelList>(window, "scopeChannels"); }
    std::string text(const QString& label) { return find<QLabel>(window, label).text().toStdString(); }
    /// "Axis 1/actual_speed" for each that is chosen.
    std::vector<std::string> chosen();

    /// Lets the virtual clock run, then waits for the plot's next frame.
    void pass(Nanoseconds duration);
    /// The entry of the open menu whose text, without its mnemonic, begins like that.
    static void pickFromMenu(const QString& start);
    /// Answers the open file dialog with a name in `folder`, and waits for the file.
    void writeTo(const std::string& name);
    void openAndAwait(const std::string& path);
    void clickPlotAt(Nanoseconds time, Qt::MouseButton button);
    /// Each row's cells, joined by " | ".
    std::vector<std::string> rowsOf(const QString& tree);
    /// The text in the cursors' table, which must be in sight.
    std::string measured(const QString& channel, const QString& heading);
    /// Clicks the check box of the first row that has this text.
    void check(const QString& tree, const QString& part);
    /// Single mode, Run and Force, to its end.
    void takeForcedCapture();

    TemporaryFolder folder;
};

}  // namespace servodesk::test
