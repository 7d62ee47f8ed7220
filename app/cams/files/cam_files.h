#pragma once

#include <vector>

#include "app/cams/cam_design.h"

/// Cams in files of every kind. docs/cam-files.md describes them.
namespace servodesk::cams {

inline constexpr const char* kCamFormat = "servodesk-cam";
/// Our own file, which alone keeps a whole design. "csv" and "qcl" keep the table.
inline constexpr const char* kCamExtension = "sdcam";

struct LoadedCam {
    CamDesign design;
    /// It came from our own file, so saving there loses nothing.
    bool isOwnFile = false;
    /// The file gave it, as a CSV and QCL do not.
    bool hasLineSpeed = false;
    /// What the user should know of the reading, such as a column that was left out.
    std::vector<std::string> remarks;
};

/// By content: our own file, a CSV, QCL, or a project. QCL has a cam for each device, and a project any
/// number; there is at least one. Errors name the file, and the line and row where there are any.
Result<std::vector<LoadedCam>> loadCams(const std::string& path);
/// The only one, or else the one of that name.
Result<LoadedCam> loadCam(const std::string& path, const std::string& name = {});

/// By extension: a CSV for .csv, QCL for .qcl, .mod and .txt, and else our own file. Errors in the table do
/// not prevent it. A GEAR design has no sectors, so it goes only into our own file.
Result<> saveCam(const std::string& path, const CamDesign& design);

/// Our own file, QCL that sets a codeG, or a CSV with that column. It reads only the file's beginning.
bool isCamFile(const std::string& path);

}  // namespace servodesk::cams
