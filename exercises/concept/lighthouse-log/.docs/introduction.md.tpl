# Introduction

%{concept:arrays}

%{concept:loops}
