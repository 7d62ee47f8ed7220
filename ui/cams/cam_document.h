#pragma once

#include <deque>

#include <QString>

#include "app/cams/review/review.h"
#include "protocols/base/signal.h"

namespace servodesk::ui {

/// An open cam, with its past.
struct OpenCam {
    struct Step {
        QString label;
        cams::CamDesign design;
        int row = 1;
    };

    cams::CamDesign design;
    /// As a file holds it. Absent if none does.
    std::optional<cams::CamDesign> saved;
    std::string path;  ///< of our own file; empty for a cam from a CSV or QCL
    bool isInProject = false;
    int row = 1;
    std::deque<Step> past;
    std::deque<Step> future;

    bool isBlank() const { return !design.gear && design.table.usedRows() == 0; }
    /// It would be lost with the window. A project asks about its own cams.
    bool isUnsaved() const { return !isInProject && (saved ? design != *saved : !isBlank()); }
};

/// The open cams, of which there is always one on show. Every change of a design goes through here, so
/// that it can be undone. It touches no device.
class CamDocument {
public:
    static constexpr std::size_t kMostSteps = 1000;

    CamDocument();

    /// Of the cam on show. During a preview, that of the preview.
    const cams::CamDesign& design() const { return preview_ ? *preview_ : cam().design; }
    const cams::Review& review() const;
    /// One step of undo, unless nothing differs. The label is an order: "Insert a row".
    void edit(const QString& label, cams::CamDesign next);

    /// Shows a design during a drag. Keep it with edit(), or drop it.
    void preview(cams::CamDesign next);
    void dropPreview();
    bool isPreviewing() const { return preview_.has_value(); }

    void undo() { step(cams_[shown_].past, cams_[shown_].future); }
    void redo() { step(cams_[shown_].future, cams_[shown_].past); }

    /// From 1. A segment in a design for GEAR.
    int currentRow() const { return cam().row; }
    void setCurrentRow(int row);

    const std::vector<OpenCam>& cams() const { return cams_; }
    const OpenCam& cam() const { return cams_[shown_]; }
    std::size_t shownIndex() const { return shown_; }
    void show(std::size_t index);
    /// Shows it, in the place of a blank cam that has never been touched.
    void add(OpenCam cam);
    /// Asks nothing.
    void close(std::size_t index);
    void noteSaved(const std::string& path);
    void setInProject(bool isInProject);

    /// The design on show, or anything about the open cams.
    Signal<> changed;
    Signal<> rowChanged;

private:
    void step(std::deque<OpenCam::Step>& from, std::deque<OpenCam::Step>& to);
    void announce();

    std::vector<OpenCam> cams_;
    std::size_t shown_ = 0;
    std::optional<cams::CamDesign> preview_;
    mutable std::optional<cams::Review> review_;
};

/// Its name, or a word for one without.
QString titleOf(const cams::CamDesign& design);
QString unsavedSentence(const OpenCam& cam);

}  // namespace servodesk::ui
