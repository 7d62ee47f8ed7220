#pragma once

#include <QCoreApplication>
#include <QObject>

#include "app/cams/wizards/wizards.h"
#include "ui/cams/cam_document.h"
#include "ui/cams/plots/design_diagram.h"

class QAction;
class QWidget;

namespace servodesk {
class Machine;
}

namespace servodesk::ui {

struct ActionSpec;

/// What the workspace needs of the window.
struct CamsHost {
    std::function<void(const std::string& path)> noteRecentFile;
    std::function<void()> saveProject;
    std::function<void(const QString& text)> announce;
    std::function<void()> lastCamClosed;
};

/// Whatever makes, opens, saves, exports or closes a cam, and undo.
class CamActions : public QObject {
    Q_DECLARE_TR_FUNCTIONS(CamActions)

public:
    CamActions(CamDocument& document, Machine& machine, CamsHost host, QWidget* workspace);

    /// Adds the file's cams to those that are open. One that is open and unchanged is only shown.
    Result<> open(const std::string& path);

    QList<QAction*> wizards;
    QAction* const newTable;
    QAction* const newGear;
    QAction* const openFile;
    QAction* const save;
    QAction* const saveAs;
    QAction* const keepInProject;
    QAction* const close;
    QAction* const exportCsv;
    QAction* const exportQcl;
    QAction* const exportPoints;
    QAction* const exportSheet;
    QAction* const settings;
    QAction* const undo;
    QAction* const redo;

    /// How the sheet draws the curves.
    std::function<CamView()> view;

private:
    QAction* make(const ActionSpec& spec, const std::function<void()>& run);
    void refresh();
    void addNew(cams::CamDesign design);
    void askToOpen();
    void askToSaveAs();
    void saveTo(const std::string& path);
    void askToExport(const QString& title, const QString& kind, const QString& extension);
    void exportTo(const std::string& path, const QString& extension);
    void askToClose();
    QString suggestedName(const QString& extension) const;

    CamDocument& document_;
    CamsHost host_;
    QWidget* workspace_;
    Subscription changed_;
};

}  // namespace servodesk::ui
