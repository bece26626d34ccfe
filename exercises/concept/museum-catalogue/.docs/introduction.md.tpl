# Introduction

%{concept:generics}

%{concept:mapped-types}
