#pragma once

#include <functional>
#include <string>
#include <vector>

#include <QObject>

namespace servodesk::ui {

/// Takes the files that are dropped anywhere on a window: also on its editors, which would insert the name,
/// and on its floating parts, but not on its dialogs.
class FileDrops : public QObject {
public:
    using Handler = std::function<void(const std::vector<std::string>& paths)>;

    FileDrops(QWidget* window, std::function<bool()> isAccepting, Handler dropped);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool covers(const QObject* receiver) const;

    std::function<bool()> isAccepting_;
    Handler dropped_;
};

}  // namespace servodesk::ui
