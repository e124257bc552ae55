# The site's settings. All of them are optional, and so is this file.
title: Our club
description: Games from our club nights, with notes.
